package dev.curryleaf.toolkit.collection;

import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Tests and compares lengths. As in the JDK, text and arrays have a length and collections have a
 * size. The length of text is counted in UTF-16 units, as by {@link String#length}.
 */
public final class Lengths {
  private Lengths() {}

  /** Tells whether the text has exactly this length. */
  @Predicates
  public static boolean hasLength(@Subject CharSequence text, int length) {
    return text.length() == length;
  }

  /** Tells whether the array has exactly this length. */
  @Predicates
  public static boolean hasArrayLength(@Subject @Nullable Object[] array, int length) {
    return array.length == length;
  }

  /** Tells whether the collection has exactly this many elements. */
  @Predicates
  public static boolean hasSize(@Subject Collection<?> collection, int size) {
    return collection.size() == size;
  }

  /** Tells whether the collection has no elements. */
  @Predicates
  public static boolean isEmpty(@Subject Collection<?> collection) {
    return collection.isEmpty();
  }

  /** Tells whether the text has no characters, not even spaces. */
  @Predicates
  public static boolean isEmptyText(@Subject CharSequence text) {
    return text.isEmpty();
  }

  /** Returns the shorter text, or the first on a tie. It suits {@code Stream.reduce}. */
  public static <T extends CharSequence> T shorter(T first, T second) {
    return second.length() < first.length() ? second : first;
  }

  /** Returns the collection with fewer elements, or the first on a tie. */
  public static <T extends Collection<?>> T shorter(T first, T second) {
    return second.size() < first.size() ? second : first;
  }

  /** Returns the longer text, or the first on a tie. It suits {@code Stream.reduce}. */
  public static <T extends CharSequence> T longer(T first, T second) {
    return second.length() > first.length() ? second : first;
  }

  /** Returns the collection with more elements, or the first on a tie. */
  public static <T extends Collection<?>> T longer(T first, T second) {
    return second.size() > first.size() ? second : first;
  }
}
