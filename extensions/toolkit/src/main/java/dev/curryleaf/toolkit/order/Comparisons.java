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
 *
 * <p>The overloads that mix a boxed value with a primitive are there because Java finds a call such
 * as {@code isAtLeast(list.get(0), 1)} ambiguous without them. They have no forms of their own.
 * Beside a {@code BigDecimal}, a double counts as it is written, so the two kinds of 0.1 are equal.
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

  /** Whether the two are equal. Null equals no number. */
  public static boolean isEqualTo(@Nullable Number value, long expected) {
    return value != null && Boxes.compare(value, expected) == 0;
  }

  /** Whether the two are equal. Null equals no number. */
  public static boolean isEqualTo(@Nullable Number value, double expected) {
    return value != null && Boxes.compare(value, expected) == 0;
  }

  /** Whether the two are equal. Null equals no number. */
  public static boolean isEqualTo(long value, @Nullable Number expected) {
    return expected != null && Boxes.compare(value, expected) == 0;
  }

  /** Whether the two are equal. Null equals no number. */
  public static boolean isEqualTo(double value, @Nullable Number expected) {
    return expected != null && Boxes.compare(value, expected) == 0;
  }

  /** Whether the two are equal. Null equals no character. */
  public static boolean isEqualTo(@Nullable Character value, char expected) {
    return value != null && value == expected;
  }

  /** Whether the two are equal. Null equals no character. */
  public static boolean isEqualTo(char value, @Nullable Character expected) {
    return expected != null && value == expected;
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

  /** Whether the value is above the bound. */
  public static boolean isGreaterThan(Number value, long bound) {
    return Boxes.compare(value, bound) > 0;
  }

  /** Whether the value is above the bound. */
  public static boolean isGreaterThan(Number value, double bound) {
    return Boxes.compare(value, bound) > 0;
  }

  /** Whether the value is above the bound. */
  public static boolean isGreaterThan(long value, Number bound) {
    return Boxes.compare(value, bound) > 0;
  }

  /** Whether the value is above the bound. */
  public static boolean isGreaterThan(double value, Number bound) {
    return Boxes.compare(value, bound) > 0;
  }

  /** Whether the value is above the bound. */
  public static boolean isGreaterThan(Character value, char bound) {
    return value > bound;
  }

  /** Whether the value is above the bound. */
  public static boolean isGreaterThan(char value, Character bound) {
    return value > bound;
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

  /** Whether the value is at or above the bound. */
  public static boolean isAtLeast(Number value, long bound) {
    return Boxes.compare(value, bound) >= 0;
  }

  /** Whether the value is at or above the bound. */
  public static boolean isAtLeast(Number value, double bound) {
    return Boxes.compare(value, bound) >= 0;
  }

  /** Whether the value is at or above the bound. */
  public static boolean isAtLeast(long value, Number bound) {
    return Boxes.compare(value, bound) >= 0;
  }

  /** Whether the value is at or above the bound. */
  public static boolean isAtLeast(double value, Number bound) {
    return Boxes.compare(value, bound) >= 0;
  }

  /** Whether the value is at or above the bound. */
  public static boolean isAtLeast(Character value, char bound) {
    return value >= bound;
  }

  /** Whether the value is at or above the bound. */
  public static boolean isAtLeast(char value, Character bound) {
    return value >= bound;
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

  /** Whether the value is below the bound. */
  public static boolean isLessThan(Number value, long bound) {
    return Boxes.compare(value, bound) < 0;
  }

  /** Whether the value is below the bound. */
  public static boolean isLessThan(Number value, double bound) {
    return Boxes.compare(value, bound) < 0;
  }

  /** Whether the value is below the bound. */
  public static boolean isLessThan(long value, Number bound) {
    return Boxes.compare(value, bound) < 0;
  }

  /** Whether the value is below the bound. */
  public static boolean isLessThan(double value, Number bound) {
    return Boxes.compare(value, bound) < 0;
  }

  /** Whether the value is below the bound. */
  public static boolean isLessThan(Character value, char bound) {
    return value < bound;
  }

  /** Whether the value is below the bound. */
  public static boolean isLessThan(char value, Character bound) {
    return value < bound;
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

  /** Whether the value is at or below the bound. */
  public static boolean isAtMost(Number value, long bound) {
    return Boxes.compare(value, bound) <= 0;
  }

  /** Whether the value is at or below the bound. */
  public static boolean isAtMost(Number value, double bound) {
    return Boxes.compare(value, bound) <= 0;
  }

  /** Whether the value is at or below the bound. */
  public static boolean isAtMost(long value, Number bound) {
    return Boxes.compare(value, bound) <= 0;
  }

  /** Whether the value is at or below the bound. */
  public static boolean isAtMost(double value, Number bound) {
    return Boxes.compare(value, bound) <= 0;
  }

  /** Whether the value is at or below the bound. */
  public static boolean isAtMost(Character value, char bound) {
    return value <= bound;
  }

  /** Whether the value is at or below the bound. */
  public static boolean isAtMost(char value, Character bound) {
    return value <= bound;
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

  /** Whether the value is between the bounds, both included. Reversed bounds hold nothing. */
  public static boolean isBetween(Number value, long min, long max) {
    return Boxes.isWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both included. Reversed bounds hold nothing. */
  public static boolean isBetween(Number value, double min, double max) {
    return Boxes.isWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both included. Reversed bounds hold nothing. */
  public static boolean isBetween(long value, Number min, long max) {
    return Boxes.isWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both included. Reversed bounds hold nothing. */
  public static boolean isBetween(double value, Number min, double max) {
    return Boxes.isWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both included. Reversed bounds hold nothing. */
  public static boolean isBetween(long value, long min, Number max) {
    return Boxes.isWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both included. Reversed bounds hold nothing. */
  public static boolean isBetween(double value, double min, Number max) {
    return Boxes.isWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both included. Reversed bounds hold nothing. */
  public static boolean isBetween(Number value, Number min, long max) {
    return Boxes.isWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both included. Reversed bounds hold nothing. */
  public static boolean isBetween(Number value, Number min, double max) {
    return Boxes.isWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both included. Reversed bounds hold nothing. */
  public static boolean isBetween(Number value, long min, Number max) {
    return Boxes.isWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both included. Reversed bounds hold nothing. */
  public static boolean isBetween(Number value, double min, Number max) {
    return Boxes.isWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both included. Reversed bounds hold nothing. */
  public static boolean isBetween(long value, Number min, Number max) {
    return Boxes.isWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both included. Reversed bounds hold nothing. */
  public static boolean isBetween(double value, Number min, Number max) {
    return Boxes.isWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both included. Reversed bounds hold nothing. */
  public static boolean isBetween(Character value, char min, char max) {
    return min <= value && value <= max;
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

  /** Whether the value is between the bounds, both excluded. Reversed bounds hold nothing. */
  public static boolean isStrictlyBetween(Number value, long min, long max) {
    return Boxes.isStrictlyWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both excluded. Reversed bounds hold nothing. */
  public static boolean isStrictlyBetween(Number value, double min, double max) {
    return Boxes.isStrictlyWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both excluded. Reversed bounds hold nothing. */
  public static boolean isStrictlyBetween(long value, Number min, long max) {
    return Boxes.isStrictlyWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both excluded. Reversed bounds hold nothing. */
  public static boolean isStrictlyBetween(double value, Number min, double max) {
    return Boxes.isStrictlyWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both excluded. Reversed bounds hold nothing. */
  public static boolean isStrictlyBetween(long value, long min, Number max) {
    return Boxes.isStrictlyWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both excluded. Reversed bounds hold nothing. */
  public static boolean isStrictlyBetween(double value, double min, Number max) {
    return Boxes.isStrictlyWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both excluded. Reversed bounds hold nothing. */
  public static boolean isStrictlyBetween(Number value, Number min, long max) {
    return Boxes.isStrictlyWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both excluded. Reversed bounds hold nothing. */
  public static boolean isStrictlyBetween(Number value, Number min, double max) {
    return Boxes.isStrictlyWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both excluded. Reversed bounds hold nothing. */
  public static boolean isStrictlyBetween(Number value, long min, Number max) {
    return Boxes.isStrictlyWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both excluded. Reversed bounds hold nothing. */
  public static boolean isStrictlyBetween(Number value, double min, Number max) {
    return Boxes.isStrictlyWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both excluded. Reversed bounds hold nothing. */
  public static boolean isStrictlyBetween(long value, Number min, Number max) {
    return Boxes.isStrictlyWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both excluded. Reversed bounds hold nothing. */
  public static boolean isStrictlyBetween(double value, Number min, Number max) {
    return Boxes.isStrictlyWithin(value, min, max);
  }

  /** Whether the value is between the bounds, both excluded. Reversed bounds hold nothing. */
  public static boolean isStrictlyBetween(Character value, char min, char max) {
    return min < value && value < max;
  }

  private static boolean areOrdered(Object a, Object b) {
    return !Boxes.isNaN(a) && !Boxes.isNaN(b);
  }
}
