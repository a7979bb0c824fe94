package dev.curryleaf.internal.key;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sorts arguments into families, and orders those of one family.
 *
 * <p>{@link #BUILT_IN} holds null, strings, boxed primitives and arrays of those. Its order agrees
 * with equality, and its members equal nothing outside it. Each other {@link Comparable} class is a
 * family, together with the arrays that hold it. All the rest are {@link #UNORDERED}.
 */
public final class KeyOrder {
  /** The family whose order agrees with equality. */
  public static final Class<?> BUILT_IN = String.class;

  /** The family that can only be searched one by one. */
  public static final Class<?> UNORDERED = Object.class;

  private KeyOrder() {}

  /** Returns the class that stands for the argument's family. */
  public static Class<?> family(@Nullable Object argument) {
    if (argument == null || isBuiltIn(argument)) {
      return BUILT_IN;
    }
    if (!(argument instanceof Object[] array)) {
      return argument instanceof Comparable<?> ? argument.getClass() : UNORDERED;
    }
    Class<?> all = BUILT_IN;
    for (Object element : array) {
      Class<?> one = family(element);
      if (one != BUILT_IN) {
        all = all == BUILT_IN || all == one ? one : UNORDERED;
      }
    }
    return all;
  }

  /** Compares two members of one ordered family. It may run the user's {@code compareTo}. */
  public static int compare(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return Boolean.compare(a != null, b != null);
    }
    if (a instanceof Object[] x && b instanceof Object[] y) {
      int order = Integer.compare(x.length, y.length);
      for (int i = 0; order == 0 && i < x.length; i++) {
        order = compare(x[i], y[i]);
      }
      return order;
    }
    if (a.getClass() != b.getClass()) {
      return kind(a).compareTo(kind(b));
    }
    if (a.getClass().isArray()) {
      return comparePrimitiveArrays(a, b);
    }
    @SuppressWarnings("unchecked") // Callers expect a ClassCastException if this is wrong.
    Comparable<Object> comparable = (Comparable<Object>) a;
    return comparable.compareTo(b);
  }

  /** Compares an unboxed argument, given as a number or as a double's bits, with a boxed one. */
  public static int compare(long argument, boolean floating, @Nullable Object boxed) {
    if (!(boxed instanceof Number number)) {
      return boxed instanceof Character c ? Long.compare(argument, c) : 1;
    }
    return floating
        ? Double.compare(Double.longBitsToDouble(argument), number.doubleValue())
        : Long.compare(argument, number.longValue());
  }

  private static String kind(Object value) {
    return value instanceof Object[] ? "[" : value.getClass().getName();
  }

  private static boolean isBuiltIn(Object value) {
    return value instanceof String
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Double
        || value instanceof Float
        || value instanceof Short
        || value instanceof Byte
        || value instanceof Character
        || value instanceof Boolean
        || (value.getClass().isArray() && !(value instanceof Object[]));
  }

  private static int comparePrimitiveArrays(Object a, Object b) {
    if (a instanceof int[] x) {
      return Arrays.compare(x, (int[]) b);
    } else if (a instanceof long[] x) {
      return Arrays.compare(x, (long[]) b);
    } else if (a instanceof byte[] x) {
      return Arrays.compare(x, (byte[]) b);
    } else if (a instanceof char[] x) {
      return Arrays.compare(x, (char[]) b);
    } else if (a instanceof short[] x) {
      return Arrays.compare(x, (short[]) b);
    } else if (a instanceof double[] x) {
      return Arrays.compare(x, (double[]) b);
    } else if (a instanceof float[] x) {
      return Arrays.compare(x, (float[]) b);
    }
    return Arrays.compare((boolean[]) a, (boolean[]) b);
  }
}
