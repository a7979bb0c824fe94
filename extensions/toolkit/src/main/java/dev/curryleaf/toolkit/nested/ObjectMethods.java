package dev.curryleaf.toolkit.nested;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@code equals}, {@code hashCode} and {@code toString} of the toolkit's containers. They use
 * no recursion, since a fold easily nests such containers thousands deep.
 */
public final class ObjectMethods {
  private ObjectMethods() {}

  /** Tells whether a container equals another value. */
  public static boolean equal(Object container, @Nullable Object other) {
    AssumedEqual assumed = new AssumedEqual();
    List<@Nullable Object> pending = new ArrayList<>();
    Collections.addAll(pending, container, other);
    while (!pending.isEmpty()) {
      Object right = pending.remove(pending.size() - 1);
      Object left = pending.remove(pending.size() - 1);
      SmallContainer sort = SmallContainer.of(left);
      if (sort == null || left == null || right == null) {
        if (!Objects.equals(left, right)) {
          return false;
        }
      } else if (!sort.matches(right)) {
        return false;
      } else if (assumed.add(left, right)) {
        List<@Nullable Object> leftParts = sort.parts(left);
        List<@Nullable Object> rightParts = sort.parts(right);
        if (leftParts.size() != rightParts.size()) {
          return false;
        }
        for (int index = leftParts.size() - 1; index >= 0; index--) {
          Collections.addAll(pending, leftParts.get(index), rightParts.get(index));
        }
      }
    }
    return true;
  }

  /** Returns a container's hash code. */
  public static int hash(Object container) {
    SmallContainer sort = requireNonNull(SmallContainer.of(container));
    int hash = sort.initialHash;
    for (Object part : sort.parts(container)) {
      if (nests(part)) {
        return new NestedHash().fold(container);
      }
      hash = 31 * hash + Objects.hashCode(part);
    }
    return hash;
  }

  /** Returns a container's text. */
  public static String text(Object container) {
    return ContainerText.of(container);
  }

  /** Tells whether the methods here would look into a part, and not just call its own. */
  public static boolean nests(@Nullable Object part) {
    return SmallContainer.of(part) != null;
  }

  private static final class NestedHash extends BottomUp<Integer> {
    @Override
    protected @Nullable Iterable<?> children(@Nullable Object value) {
      SmallContainer sort = SmallContainer.of(value);
      return sort == null || value == null ? null : sort.parts(value);
    }

    @Override
    protected Integer leaf(@Nullable Object value) {
      return Objects.hashCode(value);
    }

    @Override
    protected Integer branch(Object value, List<Integer> hashes) {
      int hash = requireNonNull(SmallContainer.of(value)).initialHash;
      for (int part : hashes) {
        hash = 31 * hash + part;
      }
      return hash;
    }
  }
}
