package dev.curryleaf.toolkit.nested;

import java.util.Collection;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Tests membership without the exceptions that some collections throw for null or a wrong type. */
public final class Membership {
  private Membership() {}

  /** Tells whether the collection holds the element. */
  public static boolean contains(Collection<?> collection, @Nullable Object element) {
    return ask(() -> collection.contains(element), element);
  }

  /** Tells whether the map has the key. */
  public static boolean containsKey(Map<?, ?> map, @Nullable Object key) {
    return ask(() -> map.containsKey(key), key);
  }

  // Collection.contains may throw for null and for a foreign type; both mean that it is not there.
  private static boolean ask(BooleanSupplier question, @Nullable Object value) {
    try {
      return question.getAsBoolean();
    } catch (ClassCastException e) {
      return false;
    } catch (NullPointerException e) {
      if (value != null) {
        throw e;
      }
      return false;
    }
  }
}
