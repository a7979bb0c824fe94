package dev.curryleaf.support;

import dev.curryleaf.internal.concurrent.ShortLock;

/** The lock on a part of a {@link Table}'s hash codes, and the counts that it guards. */
final class Shard extends ShortLock {
  /** The {@link #page} of a table's first shard, which has all hash codes. */
  static final byte WHOLE = -1;

  /** Which of the table's pages holds its slots. */
  final byte page;

  /** How often a thread found the lock taken, up to the count at which the table is split. */
  byte clashes;

  int nodes;

  /** Slots that hold {@link Slots#REMOVED}. */
  int removed;

  /** Entries that are {@link Outcomes#KEPT}. */
  int kept;

  Shard(int page) {
    this.page = (byte) page;
  }
}
