package dev.curryleaf.internal.eviction;

/**
 * Rates how lately and how often a key was used, in one number. A score is a time: that of the
 * key's last use, plus a bonus for earlier uses that fades as they age. This is LRFU (Lee et al.,
 * 2001), with a straight line in place of its logarithm. Time moves on by one for each use that
 * eviction learns of.
 *
 * <p>Scores are only ever subtracted, so the clock may overflow.
 */
public final class Scores {
  /** A larger cache is rated as if it had this size, so that scores fit in an {@code int}. */
  public static final int MAX_SIZE = 1 << 22;

  /** How far behind the present a score can be. */
  private static final int LONG_AGO = -(1 << 30);

  /** A use adds at most this many cache sizes to a score. */
  private static final int FULL_BONUS = 3;

  /** The bonus shrinks by one for each so many uses between a score and the present. */
  private static final int FADE = 4;

  private final int size;
  private int now;

  /** Takes the cache's size, at most {@link #MAX_SIZE}. */
  public Scores(int size) {
    this.size = size;
  }

  /** Counts a use. */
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
    return lead > FULL_BONUS * (FADE + 1) * size ? LONG_AGO : Math.max(lead, LONG_AGO);
  }

  /** Returns the score of a key with no use on record. */
  public int unknown() {
    return now + LONG_AGO;
  }

  /**
   * Returns a score with one more use.
   *
   * @param ago how long ago that use was
   * @param weight how much earlier uses count, from 0 to the cache's size
   */
  public int withUse(int score, int ago, int weight) {
    int lead = lead(score) + ago;
    int bonus = Math.max(0, FULL_BONUS * weight - Math.abs(lead) / FADE);
    return now - ago + Math.max(lead, 0) + bonus;
  }
}
