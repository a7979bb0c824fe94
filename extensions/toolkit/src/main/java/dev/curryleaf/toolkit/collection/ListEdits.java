package dev.curryleaf.toolkit.collection;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes edited copies of lists. Results are unmodifiable and may hold nulls. An index that does not
 * fit throws {@link IndexOutOfBoundsException}, except where a method says otherwise.
 *
 * @see InPlaceEdits
 */
@Curried
public final class ListEdits {
  private ListEdits() {}

  /** Returns a copy with one more element at the end. */
  public static <T extends @Nullable Object> List<T> append(
      @Subject List<? extends T> list, T element) {
    return insertAt(list, list.size(), Collections.singletonList(element));
  }

  /** Returns a copy in which the values begin at an index from 0 to the size, inclusive. */
  public static <T extends @Nullable Object> List<T> insertAt(
      @Subject List<? extends T> list, int index, Collection<? extends T> values) {
    return edited(list, copy -> InPlaceEdits.insertInPlace(copy, index, values));
  }

  /** Returns a copy in which the one element at an index gives way to all the values. */
  public static <T extends @Nullable Object> List<T> replaceAt(
      @Subject List<? extends T> list, int index, Collection<? extends T> values) {
    return edited(list, copy -> InPlaceEdits.replaceInPlace(copy, index, values));
  }

  /** Returns a copy that holds the value at an index. */
  public static <T extends @Nullable Object> List<T> setAt(
      @Subject List<? extends T> list, int index, T value) {
    return replaceAt(list, index, Collections.singletonList(value));
  }

  /** Returns a copy with the function applied at an index; unchanged if there is no such index. */
  public static <T extends @Nullable Object> List<T> updateAt(
      @Subject List<? extends T> list, int index, Function<? super T, ? extends T> function) {
    return Searches.hasIndex(list, index)
        ? setAt(list, index, function.apply(list.get(index)))
        : edited(list, copy -> copy);
  }

  /** Returns a copy without the element at an index. */
  public static <T extends @Nullable Object> List<T> removeAt(
      @Subject List<? extends T> list, int index) {
    return replaceAt(list, index, List.of());
  }

  /** Returns a copy without the first element; an empty list stays empty. */
  public static <T extends @Nullable Object> List<T> withoutFirst(@Subject List<? extends T> list) {
    return edited(list, InPlaceEdits::removeFirstInPlace);
  }

  /** Returns a copy without the last element; an empty list stays empty. */
  public static <T extends @Nullable Object> List<T> withoutLast(@Subject List<? extends T> list) {
    return edited(list, InPlaceEdits::removeLastInPlace);
  }

  /** Returns a copy without the central element; an empty list stays empty. */
  public static <T extends @Nullable Object> List<T> withoutMiddle(
      @Subject List<? extends T> list, Middle removed) {
    int index = switch (removed) {
      case EARLIER -> (list.size() - 1) / 2;
      case LATER -> list.size() / 2;
    };
    return list.isEmpty() ? Collections.emptyList() : removeAt(list, index);
  }

  private static <T extends @Nullable Object> List<T> edited(
      List<? extends T> list, UnaryOperator<List<T>> edit) {
    return Collections.unmodifiableList(edit.apply(new ArrayList<>(list)));
  }
}
