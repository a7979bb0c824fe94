package dev.curryleaf.toolkit.order;

import java.util.Collection;
import java.util.Collections;
import java.util.Optional;

/**
 * Two ordered bounds. Whether they are inside is up to the test in {@link Intervals}.
 *
 * @param min the lower bound
 * @param max the upper bound
 * @param <T> the type of the bounds
 */
public record Interval<T extends Comparable<? super T>>(T min, T max) {
  /**
   * Creates an interval.
   *
   * @throws IllegalArgumentException if {@code min} is above {@code max}, or either is NaN
   */
  public Interval {
    if (!Comparisons.isAtMost(min, max)) {
      throw Bounds.outOfOrder(min, max);
    }
  }

  /** Returns the interval, or nothing where the constructor would refuse the bounds. */
  public static <T extends Comparable<? super T>> Optional<Interval<T>> tryOf(T min, T max) {
    return Comparisons.isAtMost(min, max)
        ? Optional.of(new Interval<>(min, max))
        : Optional.empty();
  }

  /**
   * Returns the tightest interval around the values, or nothing if there are none or one is NaN.
   */
  public static <T extends Comparable<? super T>> Optional<Interval<T>> spanning(
      Collection<? extends T> values) {
    if (values.isEmpty()) {
      return Optional.empty();
    }
    return tryOf(Collections.<T>min(values), Collections.<T>max(values));
  }

  @Override
  public String toString() {
    return min + ".." + max;
  }
}
