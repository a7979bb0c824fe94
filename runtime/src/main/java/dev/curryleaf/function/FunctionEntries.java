package dev.curryleaf.function;

import dev.curryleaf.support.BoundedEntry;
import dev.curryleaf.support.MemoEntry;
import dev.curryleaf.support.MemoKeys;
import dev.curryleaf.support.MemoNode;
import dev.curryleaf.support.RefreshingEntry;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The kinds of entry that a cached function can have, so that it pays only for its own limits. */
enum FunctionEntries {
  PLAIN,
  BOUNDED,
  TIMED;

  MemoEntry create(@Nullable Object first, @Nullable Object rest) {
    int hash = hash(first, rest);
    return switch (this) {
      case PLAIN -> new Plain(hash, MemoKeys.copy(first), MemoKeys.copy(rest));
      case BOUNDED -> new Bounded(hash, MemoKeys.copy(first), MemoKeys.copy(rest));
      case TIMED -> new Timed(hash, MemoKeys.copy(first), MemoKeys.copy(rest));
    };
  }

  static int hash(@Nullable Object first, @Nullable Object rest) {
    return rest == null
        ? MemoKeys.hash(first)
        : MemoKeys.combine(MemoKeys.hash(first), MemoKeys.hash(rest));
  }

  /** Returns the node as an entry if it has the key, and null otherwise. */
  static @Nullable MemoEntry matching(
      @Nullable MemoNode node, @Nullable Object first, @Nullable Object rest) {
    if (node instanceof Plain plain) {
      return MemoKeys.same(first, plain.first) && MemoKeys.same(rest, plain.rest) ? plain : null;
    }
    if (node instanceof Bounded bounded) {
      return MemoKeys.same(first, bounded.first) && MemoKeys.same(rest, bounded.rest)
          ? bounded
          : null;
    }
    return node instanceof Timed timed
            && MemoKeys.same(first, timed.first)
            && MemoKeys.same(rest, timed.rest)
        ? timed
        : null;
  }

  /** Asks a test about an entry's key. The test gets copies, so it cannot change the key. */
  static boolean test(MemoEntry entry, BiPredicate<@Nullable Object, @Nullable Object> test) {
    @Nullable Object[] key = (@Nullable Object[]) MemoKeys.copy(((Keyed) entry).arguments());
    return test.test(key[0], key[1]);
  }

  private interface Keyed {
    @Nullable
    Object[] arguments();
  }

  private static final class Plain extends MemoEntry implements Keyed {
    final @Nullable Object first;
    final @Nullable Object rest;

    Plain(int hash, @Nullable Object first, @Nullable Object rest) {
      super(hash);
      this.first = first;
      this.rest = rest;
    }

    @Override
    public @Nullable Object[] arguments() {
      return new @Nullable Object[] {first, rest};
    }
  }

  private static final class Bounded extends BoundedEntry implements Keyed {
    final @Nullable Object first;
    final @Nullable Object rest;

    Bounded(int hash, @Nullable Object first, @Nullable Object rest) {
      super(hash);
      this.first = first;
      this.rest = rest;
    }

    @Override
    public @Nullable Object[] arguments() {
      return new @Nullable Object[] {first, rest};
    }
  }

  private static final class Timed extends RefreshingEntry implements Keyed {
    final @Nullable Object first;
    final @Nullable Object rest;

    Timed(int hash, @Nullable Object first, @Nullable Object rest) {
      super(hash);
      this.first = first;
      this.rest = rest;
    }

    @Override
    public @Nullable Object[] arguments() {
      return new @Nullable Object[] {first, rest};
    }
  }
}
