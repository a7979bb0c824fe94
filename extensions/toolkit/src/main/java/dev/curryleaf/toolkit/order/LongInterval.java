package dev.curryleaf.toolkit.order;

import java.util.Arrays;
import java.util.Collection;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Two ordered {@code long} bounds. Whether they are inside is up to the test in {@link Intervals}.
 *
 * @param min the lower bound
 * @param max the upper bound
 */
public record LongInterval(long min, long max) {
  /**
   * Creates an interval.
   *
   * @throws IllegalArgumentException if {@code min} is above {@code max}
   */
  public LongInterval {
    if (min > max) {
      throw Bounds.outOfOrder(min, max);
    }
  }

  /** Returns the interval, or nothing where the constructor would refuse the bounds. */
  public static Optional<LongInterval> tryOf(long min, long max) {
    return min <= max ? Optional.of(new LongInterval(min, max)) : Optional.empty();
  }

  /** Returns the tightest interval around the values, or nothing if there are none. */
  public static Optional<LongInterval> spanning(long... values) {
    return spanning(Arrays.stream(values));
  }

  /** Returns the tightest interval around the values, or nothing if there are none. */
  public static Optional<LongInterval> spanning(Collection<Long> values) {
    return spanning(values.stream().mapToLong(Long::longValue));
  }

  private static Optional<LongInterval> spanning(LongStream values) {
    // With no values, the minimum is above the maximum.
    LongSummaryStatistics all = values.summaryStatistics();
    return tryOf(all.getMin(), all.getMax());
  }

  @Override
  public String toString() {
    return min + ".." + max;
  }
}
