package dev.curryleaf.internal.eviction;

/**
 * Rates how lately and how often a key was used, in one number. A score is a time, counted in
 * misses: that of the key's last use, plus a bonus for earlier uses that fades as they age. This is
 * LRFU (Lee et al., 2001), with a straight line in place of its logarithm.
 *
 * <p>Scores are only ever subtracted, so the clock may overflow.
 */
public final class Scores {
  /** A use adds at most this many cache sizes to a score. */
  private static final int FULL_BONUS = 3;

  /** The bonus shrinks by one for each so many misses between a score and the present. */
  private static final int FADE = 4;

  private final int size;
  private int now;

  /** Takes the cache's size, at most 2^24. */
  public Scores(int size) {
    this.size = size;
  }

  /** Counts a miss. */
  public void tick() {
    now++;
  }

  /** Returns the present time. */
  public int now() {
    return now;
  }

  /** Returns how far a score is ahead of the present, which is negative for most. */
  public int lead(int score) {
    int lead = score - now;
    // No bonus is this large, so the clock has gone all the way round since that use.
    return lead > FULL_BONUS * (FADE + 1) * size ? Integer.MIN_VALUE / 2 : Math.max(lead, Integer.MIN_VALUE / 2);
  }

  /** Returns the score of a key with no use on record. */
  public int unknown() {
    return now + Integer.MIN_VALUE / 2;
  }

  /**
   * Returns a score with one more use.
   *
   * @param ago how many misses ago that use was
   * @param weight how much earlier uses count, from 0 to the cache's size
   */
  public int withUse(int score, int ago, int weight) {
    int lead = lead(score) + ago;
    int bonus = Math.max(0, FULL_BONUS * weight - Math.abs(lead) / FADE);
    return now - ago + Math.max(lead, 0) + bonus;
  }
}
