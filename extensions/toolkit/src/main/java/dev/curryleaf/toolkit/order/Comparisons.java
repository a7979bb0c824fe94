package dev.curryleaf.toolkit.order;

import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;
import org.jspecify.annotations.Nullable;

/**
 * Tests of equality and order. In {@code ComparisonsFn} the bound chooses the type:
 * {@code isGreaterThan(7)} tests ints, {@code isGreaterThan(7L)} longs, {@code isGreaterThan(7.0)}
 * doubles and {@code isGreaterThan("m")} strings.
 *
 * <p>Floating-point numbers, boxed or not, compare as Java's operators do: the two zeros are equal,
 * and every test fails on NaN. So NaN passes {@code isNotLessThan(7.0)} but not
 * {@code isAtLeast(7.0)}.
 */
public final class Comparisons {
  private Comparisons() {}

  /** Whether the two are equal. */
  @Predicates
  public static boolean isEqualTo(@Subject int value, int expected) {
    return value == expected;
  }

  /** Whether the two are equal. */
  @Predicates
  public static boolean isEqualTo(@Subject long value, long expected) {
    return value == expected;
  }

  /** Whether the two are equal. */
  @Predicates
  public static boolean isEqualTo(@Subject double value, double expected) {
    return value == expected;
  }

  /**
   * Whether the two are both null or equal by {@code equals}. Boxed primitive numbers are compared
   * by value, whatever their types.
   */
  @Predicates
  public static <T extends @Nullable Object> boolean isEqualTo(@Subject T value, T expected) {
    return Boxes.areEqual(value, expected);
  }

  /**
   * Whether the two are one object. Strings and boxed primitives, whose identity is an accident,
   * are compared by value.
   */
  @Predicates
  public static <T extends @Nullable Object> boolean isSameAs(@Subject T value, T expected) {
    return Boxes.isValue(value) ? Boxes.areEqual(value, expected) : value == expected;
  }

  /** Whether the value is above the bound. */
  @Predicates
  public static boolean isGreaterThan(@Subject int value, int bound) {
    return value > bound;
  }

  /** Whether the value is above the bound. */
  @Predicates
  public static boolean isGreaterThan(@Subject long value, long bound) {
    return value > bound;
  }

  /** Whether the value is above the bound. */
  @Predicates
  public static boolean isGreaterThan(@Subject double value, double bound) {
    return value > bound;
  }

  /** Whether the value is above the bound. */
  @Predicates
  public static <T extends Comparable<? super T>> boolean isGreaterThan(@Subject T value, T bound) {
    return areOrdered(value, bound) && Orderings.ascending(value, bound) > 0;
  }

  /** Whether the value is at or above the bound. */
  @Predicates
  public static boolean isAtLeast(@Subject int value, int bound) {
    return value >= bound;
  }

  /** Whether the value is at or above the bound. */
  @Predicates
  public static boolean isAtLeast(@Subject long value, long bound) {
    return value >= bound;
  }

  /** Whether the value is at or above the bound. */
  @Predicates
  public static boolean isAtLeast(@Subject double value, double bound) {
    return value >= bound;
  }

  /** Whether the value is at or above the bound. */
  @Predicates
  public static <T extends Comparable<? super T>> boolean isAtLeast(@Subject T value, T bound) {
    return areOrdered(value, bound) && Orderings.ascending(value, bound) >= 0;
  }

  /** Whether the value is below the bound. */
  @Predicates
  public static boolean isLessThan(@Subject int value, int bound) {
    return value < bound;
  }

  /** Whether the value is below the bound. */
  @Predicates
  public static boolean isLessThan(@Subject long value, long bound) {
    return value < bound;
  }

  /** Whether the value is below the bound. */
  @Predicates
  public static boolean isLessThan(@Subject double value, double bound) {
    return value < bound;
  }

  /** Whether the value is below the bound. */
  @Predicates
  public static <T extends Comparable<? super T>> boolean isLessThan(@Subject T value, T bound) {
    return areOrdered(value, bound) && Orderings.ascending(value, bound) < 0;
  }

  /** Whether the value is at or below the bound. */
  @Predicates
  public static boolean isAtMost(@Subject int value, int bound) {
    return value <= bound;
  }

  /** Whether the value is at or below the bound. */
  @Predicates
  public static boolean isAtMost(@Subject long value, long bound) {
    return value <= bound;
  }

  /** Whether the value is at or below the bound. */
  @Predicates
  public static boolean isAtMost(@Subject double value, double bound) {
    return value <= bound;
  }

  /** Whether the value is at or below the bound. */
  @Predicates
  public static <T extends Comparable<? super T>> boolean isAtMost(@Subject T value, T bound) {
    return areOrdered(value, bound) && Orderings.ascending(value, bound) <= 0;
  }

  /** Whether the value is between the bounds, both included. Reversed bounds hold nothing. */
  @Predicates
  public static boolean isBetween(@Subject int value, int min, int max) {
    return min <= value && value <= max;
  }

  /** Whether the value is between the bounds, both included. Reversed bounds hold nothing. */
  @Predicates
  public static boolean isBetween(@Subject long value, long min, long max) {
    return min <= value && value <= max;
  }

  /** Whether the value is between the bounds, both included. Reversed bounds hold nothing. */
  @Predicates
  public static boolean isBetween(@Subject double value, double min, double max) {
    return min <= value && value <= max;
  }

  /** Whether the value is between the bounds, both included. Reversed bounds hold nothing. */
  @Predicates
  public static <T extends Comparable<? super T>> boolean isBetween(
      @Subject T value, T min, T max) {
    return isAtMost(min, value) && isAtMost(value, max);
  }

  /** Whether the value is between the bounds, both excluded. Reversed bounds hold nothing. */
  @Predicates
  public static boolean isStrictlyBetween(@Subject int value, int min, int max) {
    return min < value && value < max;
  }

  /** Whether the value is between the bounds, both excluded. Reversed bounds hold nothing. */
  @Predicates
  public static boolean isStrictlyBetween(@Subject long value, long min, long max) {
    return min < value && value < max;
  }

  /** Whether the value is between the bounds, both excluded. Reversed bounds hold nothing. */
  @Predicates
  public static boolean isStrictlyBetween(@Subject double value, double min, double max) {
    return min < value && value < max;
  }

  /** Whether the value is between the bounds, both excluded. Reversed bounds hold nothing. */
  @Predicates
  public static <T extends Comparable<? super T>> boolean isStrictlyBetween(
      @Subject T value, T min, T max) {
    return isLessThan(min, value) && isLessThan(value, max);
  }

  private static boolean areOrdered(Object a, Object b) {
    return !Boxes.isNaN(a) && !Boxes.isNaN(b);
  }
}
