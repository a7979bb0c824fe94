package dev.curryleaf.toolkit.order;

import java.util.Arrays;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Two ordered {@code int} bounds. Whether they are inside is up to the test in {@link Intervals}.
 *
 * @param min the lower bound
 * @param max the upper bound
 */
public record IntInterval(int min, int max) {
  /**
   * Creates an interval.
   *
   * @throws IllegalArgumentException if {@code min} is above {@code max}
   */
  public IntInterval {
    if (min > max) {
      throw Bounds.outOfOrder(min, max);
    }
  }

  /** Returns the interval, or nothing where the constructor would refuse the bounds. */
  public static Optional<IntInterval> tryOf(int min, int max) {
    return min <= max ? Optional.of(new IntInterval(min, max)) : Optional.empty();
  }

  /** Returns the tightest interval around the values, or nothing if there are none. */
  public static Optional<IntInterval> spanning(int... values) {
    return spanning(Arrays.stream(values));
  }

  /** Returns the tightest interval around the values, or nothing if there are none. */
  public static Optional<IntInterval> spanning(Collection<Integer> values) {
    return spanning(values.stream().mapToInt(Integer::intValue));
  }

  private static Optional<IntInterval> spanning(IntStream values) {
    // With no values, the minimum is above the maximum.
    IntSummaryStatistics all = values.summaryStatistics();
    return tryOf(all.getMin(), all.getMax());
  }

  @Override
  public String toString() {
    return min + ".." + max;
  }
}
