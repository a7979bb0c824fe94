package dev.curryleaf.toolkit.collection;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.toolkit.nested.ObjectMethods;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable list with at least one element and no nulls, so that {@link #first},
 * {@link #last} and {@link #reduce} cannot fail. It equals any list with the same elements.
 *
 * @param <T> the type of the elements
 */
public final class NonEmptyList<T> extends AbstractList<T> implements RandomAccess {
  private final List<T> elements;

  private NonEmptyList(Collection<? extends T> elements) {
    for (T element : elements) {
      requireNonNull(element, "a NonEmptyList cannot hold null; filter nulls out first");
    }
    this.elements = List.copyOf(elements);
  }

  /** Returns a list of the given elements. */
  @SafeVarargs
  public static <T> NonEmptyList<T> of(T first, T... rest) {
    List<T> all = new ArrayList<>(rest.length + 1);
    all.add(first);
    for (T element : rest) {
      all.add(element);
    }
    return new NonEmptyList<>(all);
  }

  /** Returns a copy of the elements, or nothing if there are none. */
  public static <T> Optional<NonEmptyList<T>> from(Collection<? extends T> elements) {
    List<T> snapshot = new ArrayList<>(elements);
    return snapshot.isEmpty() ? Optional.empty() : Optional.of(new NonEmptyList<>(snapshot));
  }

  /** Returns the first element. */
  public T first() {
    return get(0);
  }

  /** Returns the last element. */
  public T last() {
    return get(size() - 1);
  }

  /** Returns every element but the first. */
  public List<T> rest() {
    return elements.subList(1, size());
  }

  /** Folds from the left, starting with the first element. */
  public T reduce(BinaryOperator<T> step) {
    return Folds.fold(rest(), first(), step);
  }

  /** Returns the function's result for each element. */
  public <R> NonEmptyList<R> map(Function<? super T, ? extends R> function) {
    return new NonEmptyList<>(Sequences.map(elements, function));
  }

  /** Returns a copy with one more element at the end. */
  public NonEmptyList<T> append(T element) {
    return new NonEmptyList<>(ListEdits.append(elements, element));
  }

  /** Returns a copy with more elements at the end. */
  public NonEmptyList<T> concat(Collection<? extends T> more) {
    return new NonEmptyList<>(ListEdits.insertAt(elements, size(), more));
  }

  @Override
  public T get(int index) {
    return elements.get(index);
  }

  @Override
  public int size() {
    return elements.size();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return ObjectMethods.equal(this, other);
  }

  @Override
  public int hashCode() {
    return ObjectMethods.hash(this);
  }

  @Override
  public String toString() {
    return ObjectMethods.text(this);
  }
}
