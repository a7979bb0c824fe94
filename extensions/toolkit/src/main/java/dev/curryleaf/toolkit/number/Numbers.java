package dev.curryleaf.toolkit.number;

import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Year;
import org.jspecify.annotations.Nullable;

/** Tests on numbers. {@code NumbersFn} has each as a predicate, with its negation. */
public final class Numbers {
  private static final double MAX_SAFE_INTEGER = 0x1p53 - 1;
  private static final double RELATIVE_TOLERANCE = 1e-9;

  private Numbers() {}

  /** Whether halving leaves nothing over. */
  @Predicates(negation = "isOdd")
  public static boolean isEven(@Subject int value) {
    return value % 2 == 0;
  }

  /** Whether halving leaves nothing over. */
  @Predicates(negation = "isOddLong")
  public static boolean isEvenLong(@Subject long value) {
    return value % 2 == 0;
  }

  /** Whether the value is an even whole number. Fractions, NaN and infinities are not. */
  @Predicates
  public static boolean isEvenDouble(@Subject double value) {
    return value % 2 == 0;
  }

  /** Whether the value is an odd whole number. Fractions, NaN and infinities are not. */
  @Predicates
  public static boolean isOddDouble(@Subject double value) {
    return Math.abs(value % 2) == 1;
  }

  /** Whether dividing leaves nothing over. Nothing is divisible by zero. */
  @Predicates
  public static boolean isDivisibleBy(@Subject int value, int divisor) {
    return divisor != 0 && value % divisor == 0;
  }

  /** Whether dividing leaves nothing over. Nothing is divisible by zero. */
  @Predicates
  public static boolean isDivisibleBy(@Subject long value, long divisor) {
    return divisor != 0 && value % divisor == 0;
  }

  /**
   * Whether dividing leaves nothing over. Nothing is divisible by zero. The test is on the exact
   * binary values, so 0.3 is not divisible by 0.1.
   */
  @Predicates
  public static boolean isDivisibleBy(@Subject double value, double divisor) {
    return value % divisor == 0;
  }

  /** Whether the Gregorian calendar, extended to year zero and before, gives the year 366 days. */
  @Predicates
  public static boolean isLeapYear(@Subject int year) {
    return Year.isLeap(year);
  }

  /** Whether the value is a {@link Number} other than NaN. Infinities count; text does not. */
  @Predicates
  public static boolean isNumber(@Subject @Nullable Object value) {
    // Converting a big number is costly, and it is never NaN.
    return value instanceof BigInteger
        || value instanceof BigDecimal
        || (value instanceof Number number && !Double.isNaN(number.doubleValue()));
  }

  /** Whether the value is finite and has no fraction, however large it is. */
  @Predicates
  public static boolean isInteger(@Subject double value) {
    return Double.isFinite(value) && value == Math.rint(value);
  }

  /** Whether the value is finite and has a fraction. */
  @Predicates
  public static boolean isFractional(@Subject double value) {
    return Double.isFinite(value) && value != Math.rint(value);
  }

  /**
   * Whether the value is whole and below 2<sup>53</sup> in size, where a double skips no integer.
   */
  @Predicates
  public static boolean isSafeInteger(@Subject double value) {
    return isInteger(value) && Math.abs(value) <= MAX_SAFE_INTEGER;
  }

  /** Whether the value is whole and above zero. */
  @Predicates
  public static boolean isPositiveInteger(@Subject double value) {
    return isInteger(value) && value > 0;
  }

  /** Whether the value is whole and zero or more: a natural number. */
  @Predicates
  public static boolean isNonNegativeInteger(@Subject double value) {
    return isInteger(value) && value >= 0;
  }

  /** Whether the value is whole and below zero, which -0.0 is not. */
  @Predicates
  public static boolean isNegativeInteger(@Subject double value) {
    return isInteger(value) && value < 0;
  }

  /** Whether the value is whole and zero or less. */
  @Predicates
  public static boolean isNonPositiveInteger(@Subject double value) {
    return isInteger(value) && value <= 0;
  }

  /**
   * Whether the two differ by at most a billionth of the largest of 1 and their sizes. NaN is close
   * to nothing, and an infinity only to itself.
   */
  @Predicates
  public static boolean isCloseTo(@Subject double value, double expected) {
    double size = Math.max(1, Math.max(Math.abs(value), Math.abs(expected)));
    return differByAtMost(value, expected, RELATIVE_TOLERANCE * size);
  }

  /**
   * Whether the two differ by at most {@code tolerance}. NaN is close to nothing, and an infinity
   * only to itself.
   *
   * @throws IllegalArgumentException if the tolerance is negative or NaN
   */
  @Predicates
  public static boolean isCloseToWithin(@Subject double value, double expected, double tolerance) {
    if (Double.isNaN(tolerance) || tolerance < 0) {
      throw new IllegalArgumentException("tolerance is " + tolerance + "; pass zero or more");
    }
    return differByAtMost(value, expected, tolerance);
  }

  private static boolean differByAtMost(double a, double b, double tolerance) {
    return a == b || (Double.isFinite(a) && Double.isFinite(b) && Math.abs(a - b) <= tolerance);
  }
}
