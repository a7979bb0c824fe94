package dev.curryleaf.toolkit.collection;

import static java.util.Collections.unmodifiableList;

import dev.curryleaf.Curried;
import dev.curryleaf.Flipped;
import dev.curryleaf.Subject;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes new lists from old ones. Results are unmodifiable, keep the order and may hold nulls. */
@Curried
public final class Sequences {
  private Sequences() {}

  /** Returns the function's result for each element. */
  public static <T extends @Nullable Object, R extends @Nullable Object> List<R> map(
      @Subject Iterable<? extends T> elements, Function<? super T, ? extends R> function) {
    List<R> results = new ArrayList<>();
    for (T element : elements) {
      results.add(function.apply(element));
    }
    return unmodifiableList(results);
  }

  /** Returns the function's result for each element and its index. */
  public static <T extends @Nullable Object, R extends @Nullable Object> List<R> mapIndexed(
      @Subject Iterable<? extends T> elements,
      BiFunction<? super T, ? super Integer, ? extends R> function) {
    List<R> results = new ArrayList<>();
    for (T element : elements) {
      results.add(function.apply(element, results.size()));
    }
    return unmodifiableList(results);
  }

  /** Returns the elements that pass the test. */
  public static <T extends @Nullable Object> List<T> filter(
      @Subject Iterable<? extends T> elements, Predicate<? super T> test) {
    List<T> accepted = new ArrayList<>();
    for (T element : elements) {
      if (test.test(element)) {
        accepted.add(element);
      }
    }
    return unmodifiableList(accepted);
  }

  /** Returns the elements that pass a test of the element and its index. */
  public static <T extends @Nullable Object> List<T> filterIndexed(
      @Subject Iterable<? extends T> elements, BiPredicate<? super T, ? super Integer> test) {
    List<T> accepted = new ArrayList<>();
    int index = 0;
    for (T element : elements) {
      if (test.test(element, index++)) {
        accepted.add(element);
      }
    }
    return unmodifiableList(accepted);
  }

  /** Returns the elements that fail the test. */
  public static <T extends @Nullable Object> List<T> reject(
      @Subject Iterable<? extends T> elements, Predicate<? super T> test) {
    return filter(elements, element -> !test.test(element));
  }

  /** Splits the elements into those that pass and those that fail, testing each once. */
  public static <T extends @Nullable Object> Partition<T> partition(
      @Subject Iterable<? extends T> elements, Predicate<? super T> test) {
    List<T> accepted = new ArrayList<>();
    List<T> rejected = new ArrayList<>();
    for (T element : elements) {
      (test.test(element) ? accepted : rejected).add(element);
    }
    return new Partition<>(accepted, rejected);
  }

  /** Pairs each element with its position. */
  public static <T extends @Nullable Object> List<Indexed<T>> withIndex(
      @Subject Iterable<? extends T> elements) {
    return mapIndexed(elements, (element, index) -> new Indexed<T>(index, element));
  }

  /** Pairs up elements by position, stopping at the end of the shorter side. */
  @Flipped
  public static <A extends @Nullable Object, B extends @Nullable Object> List<Pair<A, B>> zip(
      @Subject Iterable<? extends A> firsts, Iterable<? extends B> seconds) {
    List<Pair<A, B>> pairs = new ArrayList<>();
    Iterator<? extends A> first = firsts.iterator();
    Iterator<? extends B> second = seconds.iterator();
    while (first.hasNext() && second.hasNext()) {
      pairs.add(new Pair<>(first.next(), second.next()));
    }
    return unmodifiableList(pairs);
  }

  /** Returns the elements of each part in turn. */
  public static <T extends @Nullable Object> List<T> concat(
      @Subject Iterable<? extends Iterable<? extends T>> parts) {
    List<T> all = new ArrayList<>();
    for (Iterable<? extends T> part : parts) {
      part.forEach(all::add);
    }
    return unmodifiableList(all);
  }

  /**
   * Returns the elements from {@code from} up to but not including {@code to}. A negative bound
   * counts from the end, and one beyond either end stands for that end.
   */
  public static <T extends @Nullable Object> List<T> slice(
      @Subject List<? extends T> list, int from, int to) {
    int start = position(from, list.size());
    int end = Math.max(start, position(to, list.size()));
    return unmodifiableList(new ArrayList<>(list.subList(start, end)));
  }

  private static int position(int bound, int size) {
    return bound < 0 ? Math.max(0, size + bound) : Math.min(bound, size);
  }
}
