package dev.curryleaf.toolkit.collection;

import dev.curryleaf.toolkit.nested.BottomUp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The methods of {@code Object} for the long chains that folding with {@code Pair::new} builds. */
final class NestedPairs {
  private static final int MAX_TEXT = 1_000;

  private NestedPairs() {}

  static boolean equal(Pair<?, ?> one, Pair<?, ?> other) {
    // Pairs already assumed equal are linked, so that a shared part is compared once.
    IdentityHashMap<Object, Object> assumedEqual = new IdentityHashMap<>();
    List<@Nullable Object> pending = new ArrayList<>(List.of(one, other));
    while (!pending.isEmpty()) {
      Object right = pending.remove(pending.size() - 1);
      Object left = pending.remove(pending.size() - 1);
      if (left instanceof Pair<?, ?> a && right instanceof Pair<?, ?> b) {
        if (link(assumedEqual, a, b)) {
          Collections.addAll(pending, a.second(), b.second(), a.first(), b.first());
        }
      } else if (!Objects.equals(left, right)) {
        return false;
      }
    }
    return true;
  }

  /** Puts two pairs in one group; false if they were in one already. */
  private static boolean link(IdentityHashMap<Object, Object> links, Object one, Object other) {
    Object leader = leaderOf(links, one);
    Object otherLeader = leaderOf(links, other);
    return leader != otherLeader && links.put(leader, otherLeader) == null;
  }

  private static Object leaderOf(IdentityHashMap<Object, Object> links, Object member) {
    Object current = member;
    for (Object next = links.get(current); next != null; next = links.get(current)) {
      // Skipping a link each time keeps the chains short.
      Object afterNext = links.getOrDefault(next, next);
      links.put(current, afterNext);
      current = afterNext;
    }
    return current;
  }

  static int hash(Pair<?, ?> root) {
    return new BottomUp<Integer>() {
      @Override
      protected @Nullable Iterable<?> children(@Nullable Object value) {
        return value instanceof Pair<?, ?> pair ? Arrays.asList(pair.first(), pair.second()) : null;
      }

      @Override
      protected Integer leaf(@Nullable Object value) {
        return Objects.hashCode(value);
      }

      @Override
      protected Integer branch(Object value, List<Integer> hashes) {
        return 31 * hashes.get(0) + hashes.get(1);
      }
    }.fold(root);
  }

  static String describe(Pair<?, ?> root) {
    StringBuilder text = new StringBuilder();
    List<@Nullable Object> pending = new ArrayList<>(List.of(root));
    while (!pending.isEmpty()) {
      Object next = pending.remove(pending.size() - 1);
      if (!(next instanceof Pair<?, ?> pair)) {
        text.append(next);
      } else if (text.length() >= MAX_TEXT) {
        return text + "...";
      } else {
        Collections.addAll(pending, ")", pair.second(), ", ", pair.first(), "(");
      }
    }
    return text.toString();
  }
}
