package dev.curryleaf.toolkit.order;

import dev.curryleaf.Flipped;

/**
 * Sort orders, to be passed as method references: {@code list.sort(Orderings::ascending)} and
 * {@code list.sort(OrderingsFn::descending)}.
 */
public final class Orderings {
  private Orderings() {}

  /**
   * Compares in natural order, except that 0.0 and -0.0 tie, as they do in {@link Comparisons}. NaN
   * comes after every other number.
   */
  @Flipped(name = "descending")
  public static <T extends Comparable<? super T>> int ascending(T first, T second) {
    return Boxes.isZero(first) && Boxes.isZero(second) ? 0 : first.compareTo(second);
  }

  /** Compares without regard to case, and breaks ties by it: A, a, B, b. Only equal strings tie. */
  public static int ignoringCaseFirst(String first, String second) {
    int order = first.compareToIgnoreCase(second);
    return order != 0 ? order : first.compareTo(second);
  }
}
