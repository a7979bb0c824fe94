package dev.curryleaf.toolkit.order;

import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Two ordered {@code double} bounds, which may be infinite. Whether they are inside is up to the
 * test in {@link Intervals}.
 *
 * @param min the lower bound
 * @param max the upper bound
 */
public record DoubleInterval(double min, double max) {
  /**
   * Creates an interval.
   *
   * @throws IllegalArgumentException if {@code min} is above {@code max}, or either is NaN
   */
  public DoubleInterval {
    if (!Comparisons.isAtMost(min, max)) {
      throw Bounds.outOfOrder(min, max);
    }
    // Turns -0.0 into 0.0, so that intervals that hold the same numbers are equal.
    min += 0.0;
    max += 0.0;
  }

  /** Returns the interval, or nothing where the constructor would refuse the bounds. */
  public static Optional<DoubleInterval> tryOf(double min, double max) {
    return min <= max ? Optional.of(new DoubleInterval(min, max)) : Optional.empty();
  }

  /** As {@link #tryOf}, where a null bound leaves that end unbounded. */
  public static Optional<DoubleInterval> tryOfNullable(@Nullable Double min, @Nullable Double max) {
    return tryOf(
        min == null ? Double.NEGATIVE_INFINITY : min, max == null ? Double.POSITIVE_INFINITY : max);
  }

  /**
   * Returns the tightest interval around the values, or nothing if there are none or one is NaN.
   */
  public static Optional<DoubleInterval> spanning(double... values) {
    return spanning(Arrays.stream(values));
  }

  /**
   * Returns the tightest interval around the values, or nothing if there are none or one is NaN.
   */
  public static Optional<DoubleInterval> spanning(Collection<Double> values) {
    return spanning(values.stream().mapToDouble(Double::doubleValue));
  }

  private static Optional<DoubleInterval> spanning(DoubleStream values) {
    // With no values, the minimum is above the maximum.
    DoubleSummaryStatistics all = values.summaryStatistics();
    return tryOf(all.getMin(), all.getMax());
  }

  @Override
  public String toString() {
    return min + ".." + max;
  }
}
