package dev.curryleaf.support;

import org.jspecify.annotations.Nullable;

/**
 * Chooses which result makes room for a new one, by S3-FIFO (Yang et al., SOSP 2023).
 *
 * <p>A new entry joins a small queue. If it is used before it reaches the end it moves to the main
 * queue; if not it is evicted, and its hash code is remembered for a while as a ghost. A key that
 * returns while it is a ghost goes straight to the main queue, where each use buys one more lap. A
 * hit therefore only counts, in {@link BoundedEntry#uses}.
 *
 * <p>The paper's small queue is a tenth of the cache, it counts up to three uses, and it keeps
 * about as many ghosts as entries. A seventh, seven and half as many did better on replayed traces.
 *
 * <p>Every method needs the lock of {@link Housekeeping}. The queues hold each entry once and the
 * ghosts have a fixed array, so memory is proportional to the maximum size. Links change only in
 * methods that call nothing, which an error cannot interrupt.
 */
final class Eviction {
  static final int MAX_USES = 7;

  /** Bounds one miss's work, when all the entries that it looks at are in use. */
  private static final int MAX_STEPS = 512;

  private static final byte NO_QUEUE = 0;
  private static final byte SMALL = 1;
  private static final byte MAIN = 2;
  private static final int MAX_GHOST_SLOTS = 1 << 26;

  private final long maxSize;
  private final long smallTarget;

  // Each queue is a ring, held by its oldest entry.
  private @Nullable BoundedEntry small;
  private @Nullable BoundedEntry main;
  private long smallSize;
  private long mainSize;

  /** A hash code in the high half, and the count of ghosts when it became one in the low half. */
  private long @Nullable [] ghosts;

  private int ghostCount;

  Eviction(long maxSize) {
    this.maxSize = maxSize;
    this.smallTarget = Math.max(1, maxSize / 7);
  }

  boolean isFull() {
    return smallSize + mainSize >= maxSize;
  }

  boolean holds(BoundedEntry entry) {
    return entry.queue != NO_QUEUE;
  }

  /** Gives a key's new entry the room and the standing of its old one. */
  void replace(BoundedEntry old, BoundedEntry entry) {
    entry.uses = old.uses;
    move(entry, old.queue);
    remove(old);
  }

  void add(BoundedEntry entry) {
    move(entry, isGhost(entry.hash) ? MAIN : SMALL);
  }

  void remove(BoundedEntry entry) {
    move(entry, NO_QUEUE);
    if (smallSize + mainSize == 0 && maxSize > 1) {
      ghosts = null; // The cache was cleared.
    }
  }

  /** Picks an entry of a full cache, for the caller to remove. */
  BoundedEntry victim() {
    for (int patience = MAX_STEPS; ; patience--) {
      BoundedEntry oldest = smallSize >= smallTarget || main == null ? small : main;
      if (oldest == null) {
        throw new IllegalStateException("nothing to evict");
      }
      int uses = oldest.uses;
      if (uses == 0 || patience <= 0) {
        if (oldest.queue == SMALL) {
          addGhost(oldest.hash);
        }
        return oldest;
      }
      oldest.uses = (byte) (oldest.queue == SMALL ? 0 : uses - 1);
      move(oldest, MAIN);
    }
  }

  /** Takes the entry out of its queue, if any, and makes it the newest of another, if any. */
  private void move(BoundedEntry entry, byte to) {
    BoundedEntry next = entry.newer == entry ? null : entry.newer;
    if (entry.queue == SMALL) {
      small = small == entry ? next : small;
      smallSize--;
    } else if (entry.queue == MAIN) {
      main = main == entry ? next : main;
      mainSize--;
    }
    if (next != null) {
      next.older = entry.older;
      entry.older.newer = next;
    }
    BoundedEntry oldest = entry;
    if (to == SMALL) {
      oldest = small == null ? entry : small;
      small = oldest;
      smallSize++;
    } else if (to == MAIN) {
      oldest = main == null ? entry : main;
      main = oldest;
      mainSize++;
    }
    BoundedEntry newest = oldest == entry ? entry : oldest.older;
    entry.queue = to;
    entry.older = newest;
    entry.newer = oldest;
    newest.newer = entry;
    oldest.older = entry;
  }

  private void addGhost(int hash) {
    if (ghosts == null) {
      ghosts = new long[(int) Math.min(MAX_GHOST_SLOTS, maxSize)];
    }
    ghosts[ghostSlot(hash, ghosts.length)] = (long) hash << 32 | (++ghostCount & 0xFFFFFFFFL);
  }

  private boolean isGhost(int hash) {
    if (ghosts == null) {
      return false;
    }
    long ghost = ghosts[ghostSlot(hash, ghosts.length)];
    long age = (ghostCount - (int) ghost) & 0xFFFFFFFFL;
    return (int) (ghost >>> 32) == hash && age <= maxSize / 2;
  }

  private static int ghostSlot(int hash, int slots) {
    return (int) ((((hash * 0x9E3779B1L) & 0xFFFFFFFFL) * slots) >>> 32);
  }
}
