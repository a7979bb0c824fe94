package dev.curryleaf.support;

import dev.curryleaf.internal.key.KeyOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An AVL tree from arguments of one {@linkplain KeyOrder family} to nodes; null is the empty tree.
 * Its shape is immutable, so it is read without a lock, and a comparison that throws harms nothing.
 * Arguments that compare as 0 without being equal may lie on either side of each other.
 */
final class KeyTree {
  final @Nullable Object argument;
  volatile MemoNode child;
  private final @Nullable KeyTree left;
  private final @Nullable KeyTree right;
  private final int height;

  KeyTree(@Nullable Object argument, MemoNode child) {
    this(argument, child, null, null);
  }

  private KeyTree(
      @Nullable Object argument, MemoNode child, @Nullable KeyTree left, @Nullable KeyTree right) {
    this.argument = argument;
    this.child = child;
    this.left = left;
    this.right = right;
    this.height = 1 + Math.max(height(left), height(right));
  }

  /** Finds an equal argument: by order if that is to be trusted, else by trying them all. */
  static @Nullable KeyTree find(
      @Nullable KeyTree tree, @Nullable Object argument, boolean ordered) {
    while (tree != null) {
      int order = ordered ? KeyOrder.compare(argument, tree.argument) : 0;
      if (order == 0) {
        KeyTree found =
            MemoKeys.same(argument, tree.argument) ? tree : find(tree.left, argument, ordered);
        if (found != null) {
          return found;
        }
      }
      tree = order < 0 ? tree.left : tree.right;
    }
    return null;
  }

  static @Nullable KeyTree findPrimitive(@Nullable KeyTree tree, long argument, boolean floating) {
    while (tree != null) {
      int order = KeyOrder.compare(argument, floating, tree.argument);
      if (order == 0) {
        break;
      }
      tree = order < 0 ? tree.left : tree.right;
    }
    return tree;
  }

  /** Returns a tree that also has the leaf, whose argument must be new to it. */
  static KeyTree insert(@Nullable KeyTree tree, KeyTree leaf, boolean ordered) {
    if (tree == null) {
      return leaf;
    }
    return ordered && KeyOrder.compare(leaf.argument, tree.argument) < 0
        ? tree.balanced(insert(tree.left, leaf, true), tree.right)
        : tree.balanced(tree.left, insert(tree.right, leaf, ordered));
  }

  static void listInOrder(@Nullable KeyTree tree, List<KeyTree> into) {
    for (; tree != null; tree = tree.right) {
      listInOrder(tree.left, into);
      into.add(tree);
    }
  }

  /** Builds a tree of nodes that are in order already, comparing nothing. */
  static @Nullable KeyTree of(List<KeyTree> sorted, int from, int to) {
    if (from == to) {
      return null;
    }
    int middle = (from + to) >>> 1;
    return sorted.get(middle).over(of(sorted, from, middle), of(sorted, middle + 1, to));
  }

  private KeyTree balanced(@Nullable KeyTree low, @Nullable KeyTree high) {
    if (low != null && low.height > height(high) + 1) {
      KeyTree inner = low.right;
      return inner != null && inner.height > height(low.left)
          ? inner.over(low.over(low.left, inner.left), over(inner.right, high))
          : low.over(low.left, over(inner, high));
    }
    if (high != null && high.height > height(low) + 1) {
      KeyTree inner = high.left;
      return inner != null && inner.height > height(high.right)
          ? inner.over(over(low, inner.left), high.over(inner.right, high.right))
          : high.over(over(low, inner), high.right);
    }
    return over(low, high);
  }

  private KeyTree over(@Nullable KeyTree low, @Nullable KeyTree high) {
    return new KeyTree(argument, child, low, high);
  }

  private static int height(@Nullable KeyTree tree) {
    return tree == null ? 0 : tree.height;
  }
}
