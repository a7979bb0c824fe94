package dev.curryleaf.internal.eviction;

/**
 * Remembers the scores of keys that were evicted, by hash code, in 16 bytes for each result that
 * the cache can hold. A later key that falls on the same slot overwrites an earlier one.
 *
 * <p>A ghost is an {@code int}: 10 bits of the hash code, 1 for the queue that the key left, 9 for
 * that queue's count of evictions by then, and 12 for the score. The last two are rounded to about
 * a 32nd of the cache's size, and wrap round long after a ghost is likely to be overwritten.
 */
public final class Ghosts {
  /** What {@link #take} gives for a key that is not remembered. */
  public static final int NONE = 0;

  private static final int SLOTS_PER_RESULT = 4;
  private static final int SCORE_BITS = 12;
  private static final int COUNT_BITS = 9;
  private static final int COUNT_MASK = (1 << COUNT_BITS) - 1;
  private static final int FROM_MAIN = 1 << (SCORE_BITS + COUNT_BITS);
  private static final int MARK_MASK = -FROM_MAIN << 1;

  /** Half of what a score's bits can hold, which leaves the other half for the ghost to age. */
  private static final int LOWEST_LEAD = -(1 << (SCORE_BITS - 2));

  private final int[] slots;
  private final int rounding;
  private final Scores scores;
  private int evictedFromWindow;
  private int evictedFromMain;

  /** Takes the cache's size, at most 2^24, and its clock. */
  public Ghosts(int size, Scores scores) {
    this.slots = new int[SLOTS_PER_RESULT * size];
    this.rounding = Math.max(0, 26 - Integer.numberOfLeadingZeros(size));
    this.scores = scores;
  }

  /** Remembers a key that is being evicted. */
  public void add(int hash, int score, boolean fromMain) {
    int count = fromMain ? ++evictedFromMain : ++evictedFromWindow;
    int lead = Math.max(scores.lead(score), LOWEST_LEAD << rounding);
    long mixed = mix(hash);
    slots[slot(mixed)] = mark(mixed)
        | (fromMain ? FROM_MAIN : 0)
        | ((count >>> rounding) & COUNT_MASK) << SCORE_BITS
        | ((scores.now() + lead) >> rounding) & ((1 << SCORE_BITS) - 1);
  }

  /** Returns a key's ghost, or {@link #NONE}, and forgets it. */
  public int take(int hash) {
    long mixed = mix(hash);
    int ghost = slots[slot(mixed)];
    if ((ghost & MARK_MASK) != mark(mixed)) {
      return NONE;
    }
    slots[slot(mixed)] = NONE;
    return ghost;
  }

  /** Returns the score that the key had. */
  public int score(int ghost) {
    int unused = Integer.SIZE - SCORE_BITS;
    int lead = (ghost - (scores.now() >> rounding)) << unused >> unused;
    return ((scores.now() >> rounding) + lead) << rounding;
  }

  /** Returns whether the key left the main queue, and not the window. */
  public static boolean leftMain(int ghost) {
    return (ghost & FROM_MAIN) != 0;
  }

  /** Returns about how many keys have been evicted from the same queue since. */
  public int age(int ghost) {
    int count = leftMain(ghost) ? evictedFromMain : evictedFromWindow;
    return (((count >>> rounding) - (ghost >>> SCORE_BITS)) & COUNT_MASK) << rounding;
  }

  private static long mix(int hash) {
    long mixed = hash * 0x9E3779B97F4A7C15L;
    return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
  }

  private int slot(long mixed) {
    return (int) (((mixed >>> 32) * slots.length) >>> 32);
  }

  /** Never 0, so that an empty slot matches no key. */
  private static int mark(long mixed) {
    int mark = (int) mixed & MARK_MASK;
    return mark == 0 ? MARK_MASK : mark;
  }
}
