package dev.curryleaf.toolkit.tree;

import dev.curryleaf.toolkit.nested.Foreign;
import dev.curryleaf.toolkit.tree.ValueGraph.Classes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How values without parts are compared and hashed. */
final class Leaves {
  private static final double TWO_TO_THE_63 = 0x1p63;

  private Leaves() {}

  static boolean areEqual(@Nullable Object one, @Nullable Object other, Classes classes) {
    if (one == null || other == null) {
      return one == other;
    }
    if (classes == Classes.COMPARED && one.getClass() != other.getClass()) {
      return false;
    }
    if (one instanceof Number && other instanceof Number) {
      return one.equals(other) || Objects.equals(canonical(one), canonical(other));
    }
    return Foreign.call(one, () -> one.equals(other));
  }

  /** A quick test that suffices for deep equality, though arrays that fail it may be equal too. */
  static boolean areIdenticalPrimitiveArrays(@Nullable Object one, @Nullable Object other) {
    return isPrimitiveArray(one) && Objects.deepEquals(one, other);
  }

  static boolean isPrimitiveArray(@Nullable Object value) {
    return value != null && value.getClass().isArray() && !(value instanceof Object[]);
  }

  /** Whether the value equals one that a primitive array could hold. */
  static boolean isPrimitive(@Nullable Object value) {
    Object plain = canonical(value);
    return plain instanceof Long
        || plain instanceof Double
        || plain instanceof Character
        || plain instanceof Boolean;
  }

  /** Maps equal numbers, such as 1, 1L and 1.0, to equal objects. Other values stay as they are. */
  static @Nullable Object canonical(@Nullable Object value) {
    if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
      return ((Number) value).longValue();
    }
    if (value instanceof Double || value instanceof Float) {
      return canonicalDouble(((Number) value).doubleValue());
    }
    if (value instanceof BigInteger whole) {
      return canonicalDecimal(new BigDecimal(whole));
    }
    return value instanceof BigDecimal decimal ? canonicalDecimal(decimal) : value;
  }

  private static Object canonicalDouble(double number) {
    if (number == Math.rint(number) && number >= -TWO_TO_THE_63 && number < TWO_TO_THE_63) {
      return (long) number;
    }
    return number;
  }

  private static Object canonicalDecimal(BigDecimal number) {
    double nearest = number.doubleValue();
    if (Double.isFinite(nearest) && new BigDecimal(nearest).compareTo(number) == 0) {
      return canonicalDouble(nearest);
    }
    BigDecimal stripped = withoutTrailingZeros(number);
    if (stripped.scale() <= 0 && Math.abs(nearest) <= TWO_TO_THE_63) {
      BigInteger whole = stripped.toBigInteger();
      if (whole.bitLength() < Long.SIZE) {
        return whole.longValue();
      }
    }
    return stripped;
  }

  // BigDecimal.stripTrailingZeros divides once for every zero on JDK 17.
  private static BigDecimal withoutTrailingZeros(BigDecimal number) {
    BigInteger digits = number.unscaledValue();
    int scale = number.scale();
    for (int zeros = Integer.highestOneBit(digits.getLowestSetBit()); zeros > 0; zeros /= 2) {
      BigInteger[] division = digits.divideAndRemainder(BigInteger.TEN.pow(zeros));
      if (division[1].signum() == 0 && (long) scale - zeros >= Integer.MIN_VALUE) {
        digits = division[0];
        scale -= zeros;
      }
    }
    return new BigDecimal(digits, scale);
  }

  /** Hashes primitive values in order, as {@link ContentHash} does the children of a list. */
  static long hashAll(List<@Nullable Object> values) {
    long hash = 0;
    for (Object value : values) {
      hash = mix(hash, hash(canonical(value)));
    }
    return hash;
  }

  /** Hashes a canonical value; the same in every run for text, numbers, booleans and enums. */
  static long hash(@Nullable Object value) {
    if (value instanceof String text) {
      long hash = 1;
      for (int index = 0; index < text.length(); index++) {
        hash = mix(hash, text.charAt(index));
      }
      return hash;
    }
    if (value instanceof Long number) {
      return mix(2, number);
    }
    if (value instanceof Double number) {
      return mix(3, Double.doubleToLongBits(number));
    }
    if (value instanceof Enum<?> constant) {
      return mix(hash(constant.getDeclaringClass().getName()), hash(constant.name()));
    }
    return value == null ? 0 : mix(4, Foreign.call(value, value::hashCode));
  }

  /** Combines two hashes in order, with the finishing step of SplitMix64. */
  static long mix(long first, long second) {
    long bits = (first + 1) * 0x9E3779B97F4A7C15L + second;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
