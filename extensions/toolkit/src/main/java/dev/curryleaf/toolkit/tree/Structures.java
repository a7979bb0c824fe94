package dev.curryleaf.toolkit.tree;

import dev.curryleaf.Curried;
import dev.curryleaf.Flipped;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;
import dev.curryleaf.toolkit.tree.ValueGraph.Classes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compares and hashes nested values by their content.
 *
 * <ul>
 *   <li>Lists and other collections, arrays, sets, maps and optionals are each a kind of their own.
 *       Order matters except in sets and maps, whose members and keys are compared deeply too.
 *   <li>Records of one class are compared by their components, not by their {@code equals}, unless
 *       their module keeps them from being read.
 *   <li>The JDK's boxed and big numbers are compared by exact value: {@code 1}, {@code 1L} and
 *       {@code 1.0} are equal, as are the two zeros, and NaN equals NaN.
 *   <li>Anything else is compared by its {@code equals} and {@code hashCode}.
 * </ul>
 *
 * <p>Any depth, sharing and cycles are fine. Cyclic values are equal if no walk through both can
 * tell them apart.
 *
 * @see Copier
 */
public final class Structures {
  private Structures() {}

  /** Tells whether two values have the same content. */
  @Predicates
  public static boolean isDeeplyEqualTo(@Subject @Nullable Object value, @Nullable Object other) {
    return Comparison.areEqual(value, other, Classes.IGNORED);
  }

  /** Tells whether two values have the same content, held in the same classes at every level. */
  @Predicates
  public static boolean isDeeplyEqualWithClasses(
      @Subject @Nullable Object value, @Nullable Object other) {
    return Comparison.areEqual(value, other, Classes.COMPARED);
  }

  /**
   * Returns a hash that is the same for deeply equal values. It is the same in every run too, if
   * the leaves are text, numbers, booleans, enums, nulls or have such a {@code hashCode}
   * themselves. It is not cryptographic.
   */
  @Curried
  public static long deepHash(@Subject @Nullable Object value) {
    return ContentHash.of(value);
  }

  /**
   * Lists where two values differ; the list is empty exactly when they are deeply equal.
   *
   * <p>Maps are matched by key, lists and arrays by index, and records by component. Anything else
   * is reported whole. So are two containers that were both gone through at earlier paths, which
   * keeps the list short for shared and cyclic values.
   */
  @Curried
  @Flipped
  public static List<Difference> diff(@Subject @Nullable Object before, @Nullable Object after) {
    return Differ.diff(before, after);
  }

  /** Tells whether the value is a map of the given shape. */
  @Predicates
  public static boolean hasShape(@Subject @Nullable Object value, Shape shape) {
    return shape.matches(value);
  }
}
