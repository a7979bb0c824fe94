package dev.curryleaf.toolkit.order;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a boxed number compare as its primitive does, so that boxing never changes an answer. */
final class Boxes {
  private Boxes() {}

  static boolean isNaN(Object value) {
    return isFloating(value) && Double.isNaN(((Number) value).doubleValue());
  }

  static boolean isZero(Object value) {
    return isFloating(value) && ((Number) value).doubleValue() == 0;
  }

  /** Whether it is a string or a boxed primitive, of which equal instances are interchangeable. */
  static boolean isValue(@Nullable Object value) {
    return isNumber(value)
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Character;
  }

  static boolean areEqual(@Nullable Object a, @Nullable Object b) {
    if (a instanceof Number x && b instanceof Number y && isNumber(x) && isNumber(y)) {
      // Neither view is exact alone: many longs round to one double, and longValue drops a
      // fraction.
      // Long.MAX_VALUE and the double 2^63 agree in both views, yet differ by one.
      return x.doubleValue() == y.doubleValue()
          && x.longValue() == y.longValue()
          && (isFloating(x) == isFloating(y) || x.longValue() != Long.MAX_VALUE);
    }
    return Objects.equals(a, b);
  }

  /** Returns a number with the sign of {@code a - b}, or NaN if either is NaN. */
  static double compare(Number a, Number b) {
    if (isBig(a) || isBig(b)) {
      return isFinite(a) && isFinite(b)
          ? decimal(a).compareTo(decimal(b))
          : (isFinite(a) ? -b.doubleValue() : a.doubleValue());
    }
    if (isWhole(a) && isWhole(b)) {
      return Long.compare(a.longValue(), b.longValue());
    }
    return a.doubleValue() == b.doubleValue() ? 0 : a.doubleValue() - b.doubleValue();
  }

  static boolean isWithin(Number value, Number min, Number max) {
    return compare(min, value) <= 0 && compare(value, max) <= 0;
  }

  static boolean isStrictlyWithin(Number value, Number min, Number max) {
    return compare(min, value) < 0 && compare(value, max) < 0;
  }

  private static BigDecimal decimal(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    }
    if (number instanceof BigInteger integer) {
      return new BigDecimal(integer);
    }
    return isWhole(number)
        ? BigDecimal.valueOf(number.longValue())
        : BigDecimal.valueOf(number.doubleValue());
  }

  private static boolean isBig(Number number) {
    return number instanceof BigDecimal || number instanceof BigInteger;
  }

  private static boolean isFinite(Number number) {
    return isBig(number) || Double.isFinite(number.doubleValue());
  }

  /** Whether {@code longValue} is exact. It goes by the value, to cover the atomic types too. */
  private static boolean isWhole(Number number) {
    return !isFloating(number) && (double) number.longValue() == number.doubleValue();
  }

  private static boolean isNumber(@Nullable Object value) {
    return isFloating(value)
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte;
  }

  private static boolean isFloating(@Nullable Object value) {
    return value instanceof Double || value instanceof Float;
  }
}
