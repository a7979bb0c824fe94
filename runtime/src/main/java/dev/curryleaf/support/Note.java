package dev.curryleaf.support;

import org.jspecify.annotations.Nullable;

/** Says that an entry has come or gone, for {@link Housekeeping} to read later. Notes stack up. */
final class Note {
  final BoundedEntry entry;
  final @Nullable BoundedEntry replaced;
  final long now;
  final @Nullable Note below;
  private final int height;

  /** Takes the arguments of {@link Bounds#update}, and the top of the stack so far. */
  Note(BoundedEntry entry, @Nullable BoundedEntry replaced, long now, @Nullable Note below) {
    this.entry = entry;
    this.replaced = replaced;
    this.now = now;
    this.below = below;
    this.height = count(below) + 1;
  }

  static int count(@Nullable Note top) {
    return top == null ? 0 : top.height;
  }
}
