package dev.curryleaf.toolkit.collection;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.toolkit.nested.ObjectMethods;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sequence with one element in focus and no nulls. Moving and editing take constant
 * time and leave the old zipper as it was.
 *
 * @param <T> the type of the elements
 */
public final class Zipper<T> {
  private final @Nullable Link<T> before;
  private final T focus;
  private final @Nullable Link<T> after;

  private Zipper(@Nullable Link<T> before, T focus, @Nullable Link<T> after) {
    this.before = before;
    this.focus = checked(focus);
    this.after = after;
  }

  /** Returns a zipper of one element. */
  public static <T> Zipper<T> of(T only) {
    return new Zipper<>(null, only, null);
  }

  /** Returns a zipper focused on the first element, or nothing if there are none. */
  public static <T> Optional<Zipper<T>> from(Collection<? extends T> elements) {
    List<T> list = new ArrayList<>(elements);
    Link<T> after = null;
    for (int index = list.size() - 1; index > 0; index--) {
      after = new Link<>(list.get(index), after);
    }
    return list.isEmpty() ? Optional.empty() : Optional.of(new Zipper<>(null, list.get(0), after));
  }

  /** Returns the element in focus. */
  public T focus() {
    return focus;
  }

  /** Returns the position of the focus, counting from 0. */
  public int index() {
    return length(before);
  }

  /** Returns the number of elements. */
  public int size() {
    return length(before) + 1 + length(after);
  }

  /** Moves the focus one place towards the start, unless it is there already. */
  public Optional<Zipper<T>> left() {
    return before == null
        ? Optional.empty()
        : Optional.of(new Zipper<>(before.next, before.element, new Link<>(focus, after)));
  }

  /** Moves the focus one place towards the end, unless it is there already. */
  public Optional<Zipper<T>> right() {
    return after == null
        ? Optional.empty()
        : Optional.of(new Zipper<>(new Link<>(focus, before), after.element, after.next));
  }

  /** Puts another element in place of the focus. */
  public Zipper<T> replace(T element) {
    return new Zipper<>(before, element, after);
  }

  /** Adds an element just before the focus, which stays. */
  public Zipper<T> insertLeft(T element) {
    return new Zipper<>(new Link<>(element, before), focus, after);
  }

  /** Adds an element just after the focus, which stays. */
  public Zipper<T> insertRight(T element) {
    return new Zipper<>(before, focus, new Link<>(element, after));
  }

  /**
   * Removes the focus and moves to the next element, or to the previous one at the end. Returns
   * nothing if no element would be left.
   */
  public Optional<Zipper<T>> delete() {
    if (after != null) {
      return Optional.of(new Zipper<>(before, after.element, after.next));
    }
    return before == null
        ? Optional.empty()
        : Optional.of(new Zipper<>(before.next, before.element, null));
  }

  /** Returns all the elements in order. */
  public NonEmptyList<T> toList() {
    List<T> all = new ArrayList<>(size());
    addAll(all, before);
    Collections.reverse(all);
    all.add(focus);
    addAll(all, after);
    return NonEmptyList.from(all).orElseThrow();
  }

  /** Tells whether the other is a zipper with the same elements and the focus in the same place. */
  @Override
  public boolean equals(@Nullable Object other) {
    return ObjectMethods.equal(this, other);
  }

  @Override
  public int hashCode() {
    return ObjectMethods.hash(this);
  }

  /** Returns text such as {@code [a, >b<, c]}. */
  @Override
  public String toString() {
    return ObjectMethods.text(this);
  }

  private static <T> T checked(T element) {
    return requireNonNull(element, "a Zipper cannot hold null; filter nulls out first");
  }

  private static int length(@Nullable Link<?> links) {
    return links == null ? 0 : links.length;
  }

  private static <T> void addAll(List<T> list, @Nullable Link<T> links) {
    for (Link<T> link = links; link != null; link = link.next) {
      list.add(link.element);
    }
  }

  /** The elements on one side of the focus, nearest first. */
  private static final class Link<T> {
    final T element;
    final @Nullable Link<T> next;
    final int length;

    Link(T element, @Nullable Link<T> next) {
      this.element = checked(element);
      this.next = next;
      this.length = length(next) + 1;
    }
  }
}
