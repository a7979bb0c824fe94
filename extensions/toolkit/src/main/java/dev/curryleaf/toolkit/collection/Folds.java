package dev.curryleaf.toolkit.collection;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import java.util.List;
import java.util.ListIterator;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reduces elements to one value. The function is given the running value first; with no elements,
 * the result is the initial value.
 */
@Curried
public final class Folds {
  private Folds() {}

  /**
   * One step of a fold that sees positions.
   *
   * @param <R> the type of the running value
   * @param <T> the type of the elements
   */
  @FunctionalInterface
  public interface IndexedStep<R extends @Nullable Object, T extends @Nullable Object> {
    /** Returns the next running value. */
    R apply(R running, T element, int index);
  }

  /** Folds from the first element to the last. */
  public static <T extends @Nullable Object, R extends @Nullable Object> R fold(
      @Subject Iterable<? extends T> elements, R initial, BiFunction<R, ? super T, R> step) {
    return foldIndexed(
        elements, initial, (R running, T element, int index) -> step.apply(running, element));
  }

  /** Folds from the last element to the first. */
  public static <T extends @Nullable Object, R extends @Nullable Object> R foldRight(
      @Subject List<? extends T> list, R initial, BiFunction<R, ? super T, R> step) {
    return foldRightIndexed(
        list, initial, (R running, T element, int index) -> step.apply(running, element));
  }

  /** Folds from the first element to the last, passing each element's index. */
  public static <T extends @Nullable Object, R extends @Nullable Object> R foldIndexed(
      @Subject Iterable<? extends T> elements, R initial, IndexedStep<R, ? super T> step) {
    R running = initial;
    int index = 0;
    for (T element : elements) {
      running = step.apply(running, element, index++);
    }
    return running;
  }

  /** Folds from the last element to the first, passing each element's index. */
  public static <T extends @Nullable Object, R extends @Nullable Object> R foldRightIndexed(
      @Subject List<? extends T> list, R initial, IndexedStep<R, ? super T> step) {
    R running = initial;
    ListIterator<? extends T> backwards = list.listIterator(list.size());
    while (backwards.hasPrevious()) {
      int index = backwards.previousIndex();
      running = step.apply(running, backwards.previous(), index);
    }
    return running;
  }
}
