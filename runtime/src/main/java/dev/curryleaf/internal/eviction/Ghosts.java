package dev.curryleaf.internal.eviction;

/**
 * Remembers the scores of keys that were evicted, by hash code, in 24 bytes for each result that
 * the cache can hold. A later key that falls on the same slot overwrites an earlier one.
 *
 * <p>A ghost is a {@code long}: the hash code, a bit that is always set, one for the queue that the
 * key left, 15 for when it left, and 15 for the score. The last two are rounded to about a 64th of
 * the cache's size, and wrap round long after a ghost is overwritten.
 */
public final class Ghosts {
  /** What {@link #take} gives for a key that is not remembered. */
  public static final int NONE = 0;

  private static final int SLOTS_PER_RESULT = 3;
  private static final int BITS = 15;
  private static final int MASK = (1 << BITS) - 1;
  private static final int FROM_MAIN = 1 << 30;
  private static final int PRESENT = 1 << 31;

  /** A quarter of what a score's bits can hold, which leaves the rest for the ghost to age. */
  private static final int LOWEST_LEAD = -(1 << (BITS - 3));

  private final long[] slots;
  private final int rounding;
  private final Scores scores;
  private int evictedFromMain;

  /** Takes the cache's size, at most {@link Scores#MAX_SIZE}, and its clock. */
  public Ghosts(int size, Scores scores) {
    this.slots = new long[SLOTS_PER_RESULT * size];
    this.rounding = Math.max(0, 25 - Integer.numberOfLeadingZeros(size));
    this.scores = scores;
  }

  /** Remembers a key that is being evicted. */
  public void add(int hash, int score, boolean fromMain) {
    int when = fromMain ? ++evictedFromMain : scores.now();
    int bounded = scores.now() + Math.max(scores.lead(score), LOWEST_LEAD << rounding);
    int ghost = PRESENT
        | (fromMain ? FROM_MAIN : 0)
        | (((when >> rounding) & MASK) << BITS)
        | ((bounded >> rounding) & MASK);
    slots[slot(hash)] = ((long) hash << 32) | Integer.toUnsignedLong(ghost);
  }

  /** Returns the lower half of a key's ghost, or {@link #NONE}, and forgets it. */
  public int take(int hash) {
    int slot = slot(hash);
    long ghost = slots[slot];
    if ((int) (ghost >>> 32) != hash) {
      return NONE;
    }
    slots[slot] = NONE;
    return (int) ghost;
  }

  /** Returns the score that the key had. */
  public int score(int ghost) {
    int now = scores.now() >> rounding;
    int lead = ((ghost - now) << (Integer.SIZE - BITS)) >> (Integer.SIZE - BITS);
    return (now + lead) << rounding;
  }

  /** Returns whether the key left the main queue, and not the window. */
  public static boolean leftMain(int ghost) {
    return (ghost & FROM_MAIN) != 0;
  }

  /**
   * Returns about how much larger the key's queue would have had to be to keep it: for the main
   * queue, the evictions from it since; for the window, the time since.
   */
  public long shortfall(int ghost) {
    int now = leftMain(ghost) ? evictedFromMain : scores.now();
    return (long) (((now >> rounding) - (ghost >> BITS)) & MASK) << rounding;
  }

  private int slot(int hash) {
    long mixed = hash * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    return (int) (((mixed >>> 32) * slots.length) >>> 32);
  }
}
