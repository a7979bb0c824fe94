package dev.curryleaf.support;

import dev.curryleaf.internal.key.KeyCopies;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Hashes, compares and copies key arguments: arrays by deep content whatever their static type,
 * floating point as {@link Double#equals} does, and all else by {@code equals}.
 */
@SuppressWarnings("exports")
public final class MemoKeys {
  private MemoKeys() {}

  /**
   * Hashes a key one argument further.
   *
   * @param before the hash of the arguments so far
   * @param next the hash of the next one
   * @return the hash of them all
   */
  public static int combine(int before, int next) {
    // With a small multiplier such as 31, pairs of small numbers would collide all the time. This
    // one also lays the rows of a grid side by side in a table of any size, instead of overlapping.
    return before * 2_264_325 + next;
  }

  /**
   * Hashes an {@code int} or anything narrower.
   *
   * @param argument a key argument
   * @return its hash
   */
  public static int hash(int argument) {
    return argument;
  }

  /**
   * Hashes a {@code long}.
   *
   * @param argument a key argument
   * @return its hash
   */
  public static int hash(long argument) {
    return combine((int) (argument >>> 32), (int) argument);
  }

  /**
   * Hashes a {@code double} or {@code float}.
   *
   * @param argument a key argument
   * @return its hash
   */
  public static int hash(double argument) {
    return hash(Double.doubleToLongBits(argument));
  }

  /**
   * Hashes a string.
   *
   * @param argument a key argument
   * @return its hash
   */
  public static int hash(@Nullable String argument) {
    return argument == null ? 0 : argument.hashCode();
  }

  /**
   * Hashes anything else.
   *
   * @param argument a key argument
   * @return its hash
   */
  public static int hash(@Nullable Object argument) {
    if (argument == null) {
      return 0;
    }
    return argument.getClass().isArray() ? hashArray(argument) : argument.hashCode();
  }

  /**
   * Compares integral arguments or characters, which would otherwise be rounded to doubles.
   *
   * @param argument the call's
   * @param held the entry's
   * @return whether they are the same key
   */
  public static boolean same(long argument, long held) {
    return argument == held;
  }

  /**
   * Compares floating-point arguments.
   *
   * @param argument the call's
   * @param held the entry's
   * @return whether they are the same key
   */
  public static boolean same(double argument, double held) {
    return Double.doubleToLongBits(argument) == Double.doubleToLongBits(held);
  }

  /**
   * Compares strings.
   *
   * @param argument the call's
   * @param held the entry's
   * @return whether they are the same key
   */
  @SuppressWarnings("ReferenceEquality") // A shortcut that the JIT compiler profiles on its own.
  public static boolean same(@Nullable String argument, @Nullable String held) {
    return argument == held || (argument != null && argument.equals(held));
  }

  /**
   * Compares any other arguments.
   *
   * @param argument the call's
   * @param held the entry's
   * @return whether they are the same key
   */
  public static boolean same(@Nullable Object argument, @Nullable Object held) {
    if (argument == held) {
      return true;
    }
    if (argument == null || held == null) {
      return false;
    }
    return argument.getClass().isArray()
        ? Objects.deepEquals(argument, held)
        : argument.equals(held);
  }

  /**
   * Makes an argument safe to keep, whatever its owner does with it later.
   *
   * @param argument a key argument
   * @return a deep copy of the same public type if it is an array or one of the JDK's mutable
   *     lists, sets, maps, bit sets or dates; else the argument itself, so null only for null
   */
  @SuppressWarnings("NullAway") // The result is as nullable as the argument, which callers know.
  public static Object copy(@Nullable Object argument) {
    return KeyCopies.of(argument);
  }

  private static int hashArray(Object array) {
    if (array instanceof Object[] objects) {
      int hash = 1;
      for (Object element : objects) {
        hash = combine(hash, hash(element));
      }
      return hash;
    } else if (array instanceof int[] ints) {
      int hash = 1;
      for (int element : ints) {
        hash = combine(hash, element);
      }
      return hash;
    } else if (array instanceof long[] longs) {
      return Arrays.hashCode(longs);
    } else if (array instanceof byte[] bytes) {
      return Arrays.hashCode(bytes);
    } else if (array instanceof char[] chars) {
      return Arrays.hashCode(chars);
    } else if (array instanceof short[] shorts) {
      return Arrays.hashCode(shorts);
    } else if (array instanceof double[] doubles) {
      return Arrays.hashCode(doubles);
    } else if (array instanceof float[] floats) {
      return Arrays.hashCode(floats);
    }
    return Arrays.hashCode((boolean[]) array);
  }
}
