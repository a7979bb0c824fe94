package dev.curryleaf.toolkit.tree;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.toolkit.nested.Kind;
import dev.curryleaf.toolkit.nested.Records;
import dev.curryleaf.toolkit.tree.Difference.Change;
import dev.curryleaf.toolkit.tree.ValueGraph.Classes;
import dev.curryleaf.toolkit.tree.ValueGraph.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists the differences between two nested values, depth first. */
final class Differ {
  private final Equivalence equivalence;
  private final BitSet openedBefore = new BitSet();
  private final BitSet openedAfter = new BitSet();

  /** What one side holds at a path. An element of a flat list or array has no node. */
  private record Side(@Nullable Node node, @Nullable Object value) {}

  /** What both sides hold at a path; a side without that path is null. */
  private record Place(
      KeyPath path, @Nullable Side before, @Nullable Side after) {}

  private Differ(Equivalence equivalence) {
    this.equivalence = equivalence;
  }

  static List<Difference> diff(@Nullable Object before, @Nullable Object after) {
    ValueGraph graph = new ValueGraph(Classes.IGNORED);
    Place root = new Place(
        KeyPath.of(), new Side(graph.add(before), before), new Side(graph.add(after), after));
    return new Differ(new Equivalence(graph)).below(root);
  }

  private List<Difference> below(Place root) {
    List<Difference> differences = new ArrayList<>();
    Deque<Iterator<Place>> pending = new ArrayDeque<>();
    pending.push(List.of(root).iterator());
    while (!pending.isEmpty()) {
      if (!pending.element().hasNext()) {
        pending.pop();
        continue;
      }
      Place place = pending.element().next();
      Side before = place.before;
      Side after = place.after;
      if (before == null) {
        differences.add(
            new Difference(place.path, Change.ADDED, null, requireNonNull(after).value));
      } else if (after == null) {
        differences.add(new Difference(place.path, Change.REMOVED, before.value, null));
      } else if (!areEqual(before, after)) {
        if (before.node != null && after.node != null && tryOpen(before.node, after.node)) {
          pending.push(
              before.node.kind == Kind.MAP
                  ? byKey(place.path, before.node, after.node).iterator()
                  : byPosition(place.path, before.node, after.node));
        } else {
          differences.add(new Difference(place.path, Change.CHANGED, before.value, after.value));
        }
      }
    }
    return Collections.unmodifiableList(differences);
  }

  private boolean areEqual(Side before, Side after) {
    return (before.node != null && after.node != null)
        ? equivalence.areEqual(before.node, after.node)
        : arePrimitivesEqual(before.value, after.value);
  }

  private static boolean arePrimitivesEqual(@Nullable Object before, @Nullable Object after) {
    return Kind.of(before) == Kind.LEAF && Leaves.areEqual(before, after, Classes.IGNORED);
  }

  /** Tells whether two unequal values are to be reported part by part, and notes it if so. */
  private boolean tryOpen(Node before, Node after) {
    // Two containers that were both opened before are reported whole. This ends cycles, and keeps
    // shared parts from being gone through again and again.
    if (!haveMatchingSteps(before, after)
        || (openedBefore.get(before.id) && openedAfter.get(after.id))) {
      return false;
    }
    openedBefore.set(before.id);
    openedAfter.set(after.id);
    return true;
  }

  private static boolean haveMatchingSteps(Node before, Node after) {
    return before.kind == after.kind
        && switch (before.kind) {
          case MAP, ARRAY -> true;
          case LIST -> before.value instanceof List && after.value instanceof List;
          case RECORD -> requireNonNull(before.value).getClass().isInstance(after.value);
          case SET, OPTIONAL, LEAF -> false;
        };
  }

  /** Makes the places one at a time, as an array may have millions that do not differ. */
  private static Iterator<Place> byPosition(KeyPath path, Node before, Node after) {
    List<String> names =
        before.kind == Kind.RECORD ? Records.names(requireNonNull(before.value)) : List.of();
    int shared = Math.min(before.parts.size(), after.parts.size());
    boolean flat = before.isFlat && after.isFlat;
    return IntStream.range(0, Math.max(before.parts.size(), after.parts.size()))
        .filter(index -> !flat
            || index >= shared
            || !arePrimitivesEqual(before.parts.get(index), after.parts.get(index)))
        .mapToObj(index -> new Place(
            path.then(names.isEmpty() ? index : names.get(index)),
            element(before, index),
            element(after, index)))
        .iterator();
  }

  private static @Nullable Side element(Node container, int index) {
    return index < container.parts.size()
        ? new Side(
            container.isFlat ? null : container.children.get(index), container.parts.get(index))
        : null;
  }

  private List<Place> byKey(KeyPath path, Node before, Node after) {
    // Distinct keys of one map can be deeply equal: two arrays, or 1 and 1L.
    Map<Integer, Deque<Integer>> candidates = new HashMap<>();
    for (int entry = 0; entry < after.children.size(); entry++) {
      candidates
          .computeIfAbsent(keyOf(after, entry), unused -> new ArrayDeque<>(1))
          .add(entry);
    }
    List<Place> places = new ArrayList<>();
    BitSet matched = new BitSet();
    for (int entry = 0; entry < before.children.size(); entry++) {
      Deque<Integer> sameKey = candidates.get(keyOf(before, entry));
      Side counterpart = null;
      if (sameKey != null && !sameKey.isEmpty()) {
        matched.set(sameKey.element());
        counterpart = valueOf(after, sameKey.remove());
      }
      KeyPath step = path.then(before.parts.get(2 * entry));
      places.add(new Place(step, valueOf(before, entry), counterpart));
    }
    for (int entry = 0; entry < after.children.size(); entry++) {
      if (!matched.get(entry)) {
        places.add(new Place(path.then(after.parts.get(2 * entry)), null, valueOf(after, entry)));
      }
    }
    return places;
  }

  private int keyOf(Node map, int entry) {
    return equivalence.numberOf(map.children.get(entry).children.get(0));
  }

  private static Side valueOf(Node map, int entry) {
    return new Side(map.children.get(entry).children.get(1), map.parts.get(2 * entry + 1));
  }
}
