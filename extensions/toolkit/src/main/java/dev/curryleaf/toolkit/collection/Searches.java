package dev.curryleaf.toolkit.collection;

import dev.curryleaf.Curried;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;
import dev.curryleaf.toolkit.nested.Membership;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds elements. An {@code Optional} cannot hold null, so a null element reads as absent;
 * {@link #elementAtOrElse} tells the two apart.
 */
public final class Searches {
  private Searches() {}

  /** Returns the first element, if there is one. */
  @Curried
  public static <T> Optional<T> first(@Subject Iterable<? extends @Nullable T> elements) {
    return findFirst(elements, element -> true);
  }

  /** Returns the last element, if there is one. */
  @Curried
  public static <T> Optional<T> last(@Subject List<? extends @Nullable T> list) {
    return elementAt(list, list.size() - 1);
  }

  /** Returns the element at an index, if the list has that position. */
  @Curried
  public static <T> Optional<T> elementAt(@Subject List<? extends @Nullable T> list, int index) {
    return hasIndex(list, index) ? Optional.ofNullable(list.get(index)) : Optional.empty();
  }

  /**
   * Returns the element at an index, even a null one, or the fallback if there is no such index.
   */
  @Curried
  public static <T extends @Nullable Object> T elementAtOrElse(
      @Subject List<? extends T> list, int index, T fallback) {
    return hasIndex(list, index) ? list.get(index) : fallback;
  }

  /** Returns the earliest element that passes the test, and tests no further. */
  @Curried
  public static <T extends @Nullable Object> Optional<T> findFirst(
      @Subject Iterable<? extends T> elements, Predicate<? super T> test) {
    for (T element : elements) {
      if (test.test(element)) {
        return Optional.ofNullable(element);
      }
    }
    return Optional.empty();
  }

  /** Returns the latest element that passes the test, searching from the end. */
  @Curried
  public static <T extends @Nullable Object> Optional<T> findLast(
      @Subject List<? extends T> list, Predicate<? super T> test) {
    ListIterator<? extends T> backwards = list.listIterator(list.size());
    while (backwards.hasPrevious()) {
      T element = backwards.previous();
      if (test.test(element)) {
        return Optional.ofNullable(element);
      }
    }
    return Optional.empty();
  }

  /** Tells whether the collection holds the element; false if it could never hold one like it. */
  @Predicates
  public static boolean contains(@Subject Collection<?> collection, @Nullable Object element) {
    return Membership.contains(collection, element);
  }

  /**
   * Tells whether the run occurs in the elements unbroken and in order; an empty run always does.
   * Unlike {@link Collections#indexOfSubList}, it takes linear time on any input.
   */
  @Predicates
  public static boolean containsRun(@Subject Iterable<?> elements, List<?> run) {
    Object[] wanted = run.toArray();
    // Knuth-Morris-Pratt: how much of the run is still matched after a mismatch at each length.
    int[] fallback = new int[wanted.length + 1];
    for (int i = 1; i < wanted.length; i++) {
      fallback[i + 1] = advance(wanted, fallback, fallback[i], wanted[i]);
    }
    int matched = 0;
    Iterator<?> rest = elements.iterator();
    while (matched < wanted.length && rest.hasNext()) {
      matched = advance(wanted, fallback, matched, rest.next());
    }
    return matched == wanted.length;
  }

  private static int advance(Object[] wanted, int[] fallback, int matched, @Nullable Object next) {
    int length = matched;
    while (!Objects.equals(wanted[length], next)) {
      if (length == 0) {
        return 0;
      }
      length = fallback[length];
    }
    return length + 1;
  }

  static boolean hasIndex(List<?> list, int index) {
    return index >= 0 && index < list.size();
  }
}
