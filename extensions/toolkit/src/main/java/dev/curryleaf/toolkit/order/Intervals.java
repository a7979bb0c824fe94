package dev.curryleaf.toolkit.order;

import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;

/**
 * Tests whether a value lies in an interval. In {@code IntervalsFn} the type of the interval
 * chooses that of the predicate. NaN is in no interval.
 */
public final class Intervals {
  private Intervals() {}

  /** Whether the value is in the interval, both ends included. */
  @Predicates
  public static boolean isInInterval(@Subject int value, IntInterval interval) {
    return interval.min() <= value && value <= interval.max();
  }

  /** Whether the value is in the interval, both ends included. */
  @Predicates
  public static boolean isInInterval(@Subject long value, LongInterval interval) {
    return interval.min() <= value && value <= interval.max();
  }

  /** Whether the value is in the interval, both ends included. */
  @Predicates
  public static boolean isInInterval(@Subject double value, DoubleInterval interval) {
    return interval.min() <= value && value <= interval.max();
  }

  /** Whether the value is in the interval, both ends included. */
  @Predicates
  public static <T extends Comparable<? super T>> boolean isInInterval(
      @Subject T value, Interval<T> interval) {
    return Comparisons.isAtMost(interval.min(), value)
        && Comparisons.isAtMost(value, interval.max());
  }

  /** Whether the value is in the interval, both ends excluded. */
  @Predicates
  public static boolean isInOpenInterval(@Subject int value, IntInterval interval) {
    return interval.min() < value && value < interval.max();
  }

  /** Whether the value is in the interval, both ends excluded. */
  @Predicates
  public static boolean isInOpenInterval(@Subject long value, LongInterval interval) {
    return interval.min() < value && value < interval.max();
  }

  /** Whether the value is in the interval, both ends excluded. */
  @Predicates
  public static boolean isInOpenInterval(@Subject double value, DoubleInterval interval) {
    return interval.min() < value && value < interval.max();
  }

  /** Whether the value is in the interval, both ends excluded. */
  @Predicates
  public static <T extends Comparable<? super T>> boolean isInOpenInterval(
      @Subject T value, Interval<T> interval) {
    return Comparisons.isLessThan(interval.min(), value)
        && Comparisons.isLessThan(value, interval.max());
  }

  /** Whether the value is in the interval, its minimum excluded and its maximum included. */
  @Predicates
  public static boolean isInLeftOpenInterval(@Subject int value, IntInterval interval) {
    return interval.min() < value && value <= interval.max();
  }

  /** Whether the value is in the interval, its minimum excluded and its maximum included. */
  @Predicates
  public static boolean isInLeftOpenInterval(@Subject long value, LongInterval interval) {
    return interval.min() < value && value <= interval.max();
  }

  /** Whether the value is in the interval, its minimum excluded and its maximum included. */
  @Predicates
  public static boolean isInLeftOpenInterval(@Subject double value, DoubleInterval interval) {
    return interval.min() < value && value <= interval.max();
  }

  /** Whether the value is in the interval, its minimum excluded and its maximum included. */
  @Predicates
  public static <T extends Comparable<? super T>> boolean isInLeftOpenInterval(
      @Subject T value, Interval<T> interval) {
    return Comparisons.isLessThan(interval.min(), value)
        && Comparisons.isAtMost(value, interval.max());
  }

  /** Whether the value is in the interval, its minimum included and its maximum excluded. */
  @Predicates
  public static boolean isInRightOpenInterval(@Subject int value, IntInterval interval) {
    return interval.min() <= value && value < interval.max();
  }

  /** Whether the value is in the interval, its minimum included and its maximum excluded. */
  @Predicates
  public static boolean isInRightOpenInterval(@Subject long value, LongInterval interval) {
    return interval.min() <= value && value < interval.max();
  }

  /** Whether the value is in the interval, its minimum included and its maximum excluded. */
  @Predicates
  public static boolean isInRightOpenInterval(@Subject double value, DoubleInterval interval) {
    return interval.min() <= value && value < interval.max();
  }

  /** Whether the value is in the interval, its minimum included and its maximum excluded. */
  @Predicates
  public static <T extends Comparable<? super T>> boolean isInRightOpenInterval(
      @Subject T value, Interval<T> interval) {
    return Comparisons.isAtMost(interval.min(), value)
        && Comparisons.isLessThan(value, interval.max());
  }
}
