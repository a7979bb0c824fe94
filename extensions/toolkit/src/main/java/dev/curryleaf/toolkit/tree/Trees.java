package dev.curryleaf.toolkit.tree;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import dev.curryleaf.toolkit.nested.BottomUp;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Functions over trees of lists: each element is a further {@link List} or else a leaf.
 *
 * <p>A tree may have any depth. A list that occurs in several places counts in each, but is worked
 * through only once, so functions passed here should have no side effects. A tree that contains
 * itself is an {@link IllegalArgumentException}, except to {@link #flattenOnce} and
 * {@link #findPath}.
 */
@Curried
public final class Trees {
  /** The most leaves that {@link #leaves} returns. */
  public static final int MAX_LEAVES = 50_000_000;

  private Trees() {}

  /** Computes a value for each leaf, then for each list from the values of its elements. */
  public static <R extends @Nullable Object> R foldTree(
      @Subject List<?> tree,
      Function<@Nullable Object, ? extends R> ofLeaf,
      Function<? super List<R>, ? extends R> ofList) {
    return new BottomUp<R>() {
      @Override
      protected @Nullable Iterable<?> children(@Nullable Object value) {
        return value instanceof List<?> list ? list : null;
      }

      @Override
      protected R leaf(@Nullable Object value) {
        return ofLeaf.apply(value);
      }

      @Override
      protected R branch(Object value, List<R> parts) {
        return ofList.apply(parts);
      }
    }.fold(tree);
  }

  /** Returns the deepest nesting: 1 for a flat or empty list. */
  public static int depth(@Subject List<?> tree) {
    return Trees.<Integer>foldTree(
        tree, leaf -> 0, depths -> 1 + (depths.isEmpty() ? 0 : Collections.max(depths)));
  }

  /** Counts the lists, the root included. */
  public static long countLists(@Subject List<?> tree) {
    return Trees.<Long>foldTree(tree, leaf -> 0L, counts -> total(1, counts));
  }

  /** Counts the leaves that pass the test. */
  public static long countLeaves(@Subject List<?> tree, Predicate<@Nullable Object> test) {
    return Trees.<Long>foldTree(
        tree, leaf -> test.test(leaf) ? 1L : 0L, counts -> total(0, counts));
  }

  /** Adds up a measure of each leaf. */
  public static double sumLeaves(
      @Subject List<?> tree, ToDoubleFunction<@Nullable Object> measure) {
    return Trees.<Double>foldTree(
        tree, measure::applyAsDouble, sums -> sums.stream().reduce(0.0, Double::sum));
  }

  /** Returns an unmodifiable copy with the order reversed at every level. */
  public static List<?> mirror(@Subject List<?> tree) {
    return (List<?>) Trees.<@Nullable Object>foldTree(tree, leaf -> leaf, elements -> {
      List<@Nullable Object> reversed = new ArrayList<>(elements);
      Collections.reverse(reversed);
      return Collections.unmodifiableList(reversed);
    });
  }

  /** Replaces each list directly within the tree by its elements. */
  public static List<@Nullable Object> flattenOnce(@Subject List<?> tree) {
    List<@Nullable Object> flat = new ArrayList<>();
    for (Object element : tree) {
      flat.addAll(element instanceof List<?> list ? list : Collections.singleton(element));
    }
    return Collections.unmodifiableList(flat);
  }

  /**
   * Returns all the leaves, from left to right.
   *
   * @throws IllegalArgumentException if there are more than {@link #MAX_LEAVES}
   */
  public static List<@Nullable Object> leaves(@Subject List<?> tree) {
    long count = countLeaves(tree, leaf -> true);
    if (count > MAX_LEAVES) {
      throw new IllegalArgumentException("the tree has " + count + " leaves, more than "
          + MAX_LEAVES + "; use foldTree, which does not list them");
    }
    List<@Nullable Object> leaves = new ArrayList<>((int) count);
    IdentityHashMap<Object, int[]> spans = new IdentityHashMap<>();
    Deque<Cursor> open = new ArrayDeque<>(List.of(new Cursor(tree, 0)));
    while (!open.isEmpty()) {
      Cursor cursor = open.element();
      if (!cursor.rest.hasNext()) {
        spans.put(open.pop().list, new int[] {cursor.leavesBefore, leaves.size()});
        continue;
      }
      Object element = cursor.rest.next();
      int[] span = spans.get(element);
      if (span != null) {
        leaves.addAll(leaves.subList(span[0], span[1]));
      } else if (element instanceof List<?> list) {
        open.push(new Cursor(list, leaves.size()));
      } else {
        leaves.add(element);
      }
    }
    return Collections.unmodifiableList(leaves);
  }

  /** Returns the path of the leftmost leaf that passes the test. */
  public static Optional<KeyPath> findPath(
      @Subject List<?> tree, Predicate<@Nullable Object> test) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    seen.add(tree);
    Deque<ListIterator<?>> open = new ArrayDeque<>();
    open.addLast(tree.listIterator());
    while (!open.isEmpty()) {
      if (!open.getLast().hasNext()) {
        open.removeLast();
        continue;
      }
      Object element = open.getLast().next();
      if (element instanceof List<?> list) {
        if (seen.add(list)) {
          open.addLast(list.listIterator());
        }
      } else if (test.test(element)) {
        return Optional.of(
            KeyPath.from(open.stream().map(ListIterator::previousIndex).toList()));
      }
    }
    return Optional.empty();
  }

  private static long total(long start, List<Long> counts) {
    long total = start;
    for (long count : counts) {
      total += count;
      if (total < 0) {
        throw new IllegalArgumentException(
            "the count is too large for a long; use foldTree with BigInteger");
      }
    }
    return total;
  }

  private record Cursor(List<?> list, Iterator<?> rest, int leavesBefore) {
    Cursor(List<?> list, int leavesBefore) {
      this(list, list.iterator(), leavesBefore);
    }
  }
}
