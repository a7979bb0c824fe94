package dev.curryleaf.toolkit.number;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.StreamSupport;

/**
 * Reduces many numbers to one. The elements of an {@link Iterable} are read as doubles, from left
 * to right, and one NaN among them makes the result NaN.
 */
public final class Aggregates {
  private Aggregates() {}

  /** Returns the sum, or 0 for no values. */
  @Curried
  public static double sum(@Subject Iterable<? extends Number> values) {
    return doubles(values).reduce(0, Double::sum);
  }

  /** Returns the product, or 1 for no values. */
  @Curried
  public static double product(@Subject Iterable<? extends Number> values) {
    return doubles(values).reduce(1, Arithmetic::times);
  }

  /** Returns the arithmetic mean, or nothing for no values. */
  @Curried
  public static OptionalDouble average(@Subject Iterable<? extends Number> values) {
    return doubles(values).average();
  }

  /** Returns the smallest value, or nothing for no values. */
  @Curried
  public static OptionalDouble minimum(@Subject Iterable<? extends Number> values) {
    return doubles(values).min();
  }

  /** Returns the largest value, or nothing for no values. */
  @Curried
  public static OptionalDouble maximum(@Subject Iterable<? extends Number> values) {
    return doubles(values).max();
  }

  /** Returns the smaller of the two, passing over a NaN: a reducer for data with gaps. */
  public static double minIgnoringNaN(double a, double b) {
    return Double.isNaN(a) || b < a ? b : a;
  }

  /** Returns the larger of the two, passing over a NaN: a reducer for data with gaps. */
  public static double maxIgnoringNaN(double a, double b) {
    return Double.isNaN(a) || b > a ? b : a;
  }

  private static DoubleStream doubles(Iterable<? extends Number> values) {
    return StreamSupport.stream(values.spliterator(), false).mapToDouble(Number::doubleValue);
  }
}
