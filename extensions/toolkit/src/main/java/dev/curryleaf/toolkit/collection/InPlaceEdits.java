package dev.curryleaf.toolkit.collection;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Changes a list itself and returns it, so that calls can be chained. An index that does not fit
 * throws {@link IndexOutOfBoundsException} before anything is changed.
 *
 * @see ListEdits
 */
@Curried
public final class InPlaceEdits {
  private InPlaceEdits() {}

  /** Adds the values at the end. */
  public static <T extends @Nullable Object> List<T> appendInPlace(
      @Subject List<T> list, Collection<? extends T> values) {
    return insertInPlace(list, list.size(), values);
  }

  /** Adds the values at an index from 0 to the size, inclusive. */
  public static <T extends @Nullable Object> List<T> insertInPlace(
      @Subject List<T> list, int index, Collection<? extends T> values) {
    checkIndex(list, index, list.size());
    // Copied first, since the values may be a view of the list that is being changed.
    list.addAll(index, new ArrayList<>(values));
    return list;
  }

  /** Puts all the values where the one element at an index was. */
  public static <T extends @Nullable Object> List<T> replaceInPlace(
      @Subject List<T> list, int index, Collection<? extends T> values) {
    checkIndex(list, index, list.size() - 1);
    // Adding comes first, so that a list that refuses the values keeps its element.
    insertInPlace(list, index + 1, values).remove(index);
    return list;
  }

  /** Removes {@code count} elements from an index on, or as many as there are. */
  public static <T extends @Nullable Object> List<T> removeInPlace(
      @Subject List<T> list, int index, int count) {
    checkIndex(list, index, list.size());
    if (count < 0) {
      throw new IllegalArgumentException("count is " + count + "; pass 0 or more");
    }
    list.subList(index, index + Math.min(count, list.size() - index)).clear();
    return list;
  }

  /** Removes the first element, if there is one. */
  public static <T extends @Nullable Object> List<T> removeFirstInPlace(@Subject List<T> list) {
    return removeInPlace(list, 0, 1);
  }

  /** Removes the last element, if there is one. */
  public static <T extends @Nullable Object> List<T> removeLastInPlace(@Subject List<T> list) {
    return removeInPlace(list, Math.max(0, list.size() - 1), 1);
  }

  /** Overwrites each element, first to last, with the function's result for it and its index. */
  public static <T extends @Nullable Object> List<T> mapIndexedInPlace(
      @Subject List<T> list, BiFunction<? super T, ? super Integer, ? extends T> function) {
    if (list instanceof RandomAccess) {
      // Not through an iterator, which a CopyOnWriteArrayList would refuse.
      for (int index = 0; index < list.size(); index++) {
        list.set(index, function.apply(list.get(index), index));
      }
    } else {
      for (ListIterator<T> cursor = list.listIterator(); cursor.hasNext(); ) {
        cursor.set(function.apply(cursor.next(), cursor.previousIndex()));
      }
    }
    return list;
  }

  private static void checkIndex(List<?> list, int index, int highest) {
    if (index < 0 || index > highest) {
      String fix = highest < 0 ? "add an element first" : "use 0 to " + highest;
      throw new IndexOutOfBoundsException(
          "index " + index + " does not fit a list of size " + list.size() + "; " + fix);
    }
  }
}
