package dev.curryleaf.internal.key;

import java.util.BitSet;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Copies the key arguments that a caller may change after the call: arrays, and the JDK's lists,
 * sets, maps, bit sets and dates, at any depth. A copy equals its original, and is an instance of
 * every public type that the original is.
 */
public final class KeyCopies {
  private KeyCopies() {}

  /** Returns a copy, or the argument itself if it needs none. */
  public static @Nullable Object of(@Nullable Object argument) {
    return argument != null && argument.getClass().isArray()
        ? ofArray(argument)
        : ofElement(argument);
  }

  /** Leaves arrays alone: a collection compares them by identity, so a copy would never match. */
  @SuppressWarnings("JavaUtilDate") // The caller chose it.
  static @Nullable Object ofElement(@Nullable Object value) {
    if (value == null || value instanceof String || value instanceof Number || !isKnown(value)) {
      return value;
    } else if (value instanceof List<?> list) {
      return CollectionCopies.of(list);
    } else if (value instanceof Set<?> set) {
      return CollectionCopies.of(set);
    } else if (value instanceof Map<?, ?> map) {
      return CollectionCopies.of(map);
    } else if (value instanceof BitSet bits) {
      return bits.clone();
    } else if (value instanceof Date date) {
      return date.clone();
    } else if (value instanceof Optional<?> optional && optional.isPresent()) {
      return Optional.ofNullable(ofElement(optional.get()));
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return CollectionCopies.of(entry);
    }
    return value;
  }

  /** A class from elsewhere, such as a user's subclass, could not be copied with its type. */
  private static boolean isKnown(Object value) {
    String from = value.getClass().getPackageName();
    return from.equals("java.util")
        || from.equals("java.util.concurrent")
        || from.equals("java.sql");
  }

  private static Object ofArray(Object array) {
    if (array instanceof Object[] objects) {
      @Nullable Object[] copy = objects.clone();
      for (int i = 0; i < copy.length; i++) {
        copy[i] = of(copy[i]);
      }
      return copy;
    } else if (array instanceof int[] ints) {
      return ints.clone();
    } else if (array instanceof long[] longs) {
      return longs.clone();
    } else if (array instanceof byte[] bytes) {
      return bytes.clone();
    } else if (array instanceof char[] chars) {
      return chars.clone();
    } else if (array instanceof short[] shorts) {
      return shorts.clone();
    } else if (array instanceof double[] doubles) {
      return doubles.clone();
    } else if (array instanceof float[] floats) {
      return floats.clone();
    }
    return ((boolean[]) array).clone();
  }
}
