package dev.curryleaf.toolkit.order;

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

  /** Whether the value has no identity worth comparing. */
  static boolean isValue(@Nullable Object value) {
    return isNumber(value)
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Character;
  }

  static boolean areEqual(@Nullable Object a, @Nullable Object b) {
    if (a instanceof Number x && b instanceof Number y && isNumber(x) && isNumber(y)) {
      // Many longs round to one double, and 2^63 is cut to Long.MAX_VALUE.
      return x.doubleValue() == y.doubleValue()
          && x.longValue() == y.longValue()
          && (isFloating(x) == isFloating(y) || x.longValue() != Long.MAX_VALUE);
    }
    return Objects.equals(a, b);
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
