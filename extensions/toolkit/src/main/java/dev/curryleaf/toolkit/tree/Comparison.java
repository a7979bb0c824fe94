package dev.curryleaf.toolkit.tree;

import dev.curryleaf.toolkit.nested.AssumedEqual;
import dev.curryleaf.toolkit.nested.Foreign;
import dev.curryleaf.toolkit.nested.Kind;
import dev.curryleaf.toolkit.tree.ValueGraph.Classes;
import dev.curryleaf.toolkit.tree.ValueGraph.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides deep equality by walking two values side by side, up to their first difference.
 *
 * <p>Such a walk cannot tell which members of two sets belong together if they are containers, nor
 * which keys of two maps. Those sets and maps are left to one {@link Equivalence} at the end.
 */
final class Comparison {
  private final Classes classes;
  private final AssumedEqual assumed = new AssumedEqual();
  private final Deque<Remaining> open = new ArrayDeque<>();
  private final List<Object> postponedLeft = new ArrayList<>();
  private final List<Object> postponedRight = new ArrayList<>();

  /** The parts of two containers that are still to be compared; both have as many. */
  private record Remaining(Iterator<?> left, Iterator<?> right) {}

  private Comparison(Classes classes) {
    this.classes = classes;
  }

  static boolean areEqual(@Nullable Object left, @Nullable Object right, Classes classes) {
    Comparison comparison = new Comparison(classes);
    return comparison.begin(left, right) && comparison.walk() && comparison.arePostponedEqual();
  }

  private boolean walk() {
    while (!open.isEmpty()) {
      Remaining parts = open.element();
      if (!parts.left.hasNext()) {
        open.pop();
      } else if (!begin(parts.left.next(), parts.right.next())) {
        return false;
      }
    }
    return true;
  }

  /** Returns false if the two visibly differ, and otherwise schedules their parts. */
  private boolean begin(@Nullable Object left, @Nullable Object right) {
    if (left == right) {
      return true;
    }
    Kind kind = Kind.of(left);
    if (left == null || right == null || kind != Kind.of(right)) {
      return false;
    }
    if (kind == Kind.LEAF) {
      return Leaves.areEqual(left, right, classes);
    }
    if (classes.matterFor(kind) && left.getClass() != right.getClass()) {
      return false;
    }
    if (!assumed.add(left, right) || Leaves.areIdenticalPrimitiveArrays(left, right)) {
      return true;
    }
    List<@Nullable Object> leftParts = kind.parts(left);
    List<@Nullable Object> rightParts = kind.parts(right);
    if (leftParts.size() != rightParts.size()) {
      return false;
    }
    if (kind == Kind.SET || kind == Kind.MAP) {
      rightParts = inOrderOf(leftParts, rightParts, kind == Kind.MAP ? 2 : 1);
    }
    if (rightParts == null) {
      postponedLeft.add(left);
      postponedRight.add(right);
      return true;
    }
    open.push(new Remaining(leftParts.iterator(), rightParts.iterator()));
    return leftParts.size() == rightParts.size();
  }

  /**
   * Sorts the right entries to stand opposite the left ones with equal keys. The result is too
   * short if a left key has no match, and null if the keys are not all distinct leaves.
   *
   * @param width how many parts make an entry, whose first is its key
   */
  private static @Nullable List<@Nullable Object> inOrderOf(
      List<@Nullable Object> left, List<@Nullable Object> right, int width) {
    Map<@Nullable Object, Integer> unmatched = new HashMap<>();
    for (int index = 0; index < right.size(); index += width) {
      Object key = right.get(index);
      Integer place = index;
      if (Kind.of(key) != Kind.LEAF
          || Foreign.call(key, () -> unmatched.put(Leaves.canonical(key), place)) != null) {
        return null;
      }
    }
    List<@Nullable Object> sorted = new ArrayList<>(right.size());
    for (int index = 0; index < left.size(); index += width) {
      Object key = left.get(index);
      Integer place = Kind.of(key) == Kind.LEAF
          ? Foreign.call(key, () -> unmatched.remove(Leaves.canonical(key)))
          : null;
      if (place == null) {
        break;
      }
      sorted.addAll(right.subList(place, place + width));
    }
    return sorted;
  }

  private boolean arePostponedEqual() {
    if (postponedLeft.isEmpty()) {
      return true;
    }
    ValueGraph graph = new ValueGraph(classes);
    Node left = graph.add(postponedLeft);
    Node right = graph.add(postponedRight);
    return new Equivalence(graph).areEqual(left, right);
  }
}
