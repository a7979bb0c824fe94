package dev.curryleaf.toolkit.tree;

import dev.curryleaf.toolkit.collection.NonEmptyList;
import dev.curryleaf.toolkit.nested.BottomUp;
import dev.curryleaf.toolkit.nested.Foreign;
import dev.curryleaf.toolkit.nested.Kind;
import dev.curryleaf.toolkit.nested.MapCopies;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** One run of a {@link Copier}. Containers are made first and filled later, so cycles just work. */
final class Copying {
  // A set hashes its members, which the JDK's containers do by plain recursion.
  private static final int MAX_MEMBER_DEPTH = 100;
  private static final long MAX_MEMBER_PARTS = 50_000_000;

  private final BiPredicate<Object, Integer> isShared;
  private final boolean modifiable;

  /** What stands for each container in the result: its copy, or itself if it is shared. */
  private final IdentityHashMap<Object, Object> replacements = new IdentityHashMap<>();

  private final Deque<Runnable> unfilled = new ArrayDeque<>();

  /** Sets whose members are containers, by their replacement; they cannot be hashed yet. */
  private final IdentityHashMap<Object, WaitingSet> waitingSets = new IdentityHashMap<>();

  private record WaitingSet(Set<@Nullable Object> copy, List<@Nullable Object> members) {}

  Copying(BiPredicate<Object, Integer> isShared, boolean modifiable) {
    this.isShared = isShared;
    this.modifiable = modifiable;
  }

  static boolean isCopied(Object value) {
    return (value instanceof List && !(value instanceof NonEmptyList))
        || value instanceof Set
        || value instanceof Map
        || value.getClass().isArray();
  }

  Object copy(Object root) {
    Object copy = start(root, 1);
    replacements.put(root, copy);
    while (!unfilled.isEmpty()) {
      unfilled.remove().run();
    }
    if (!waitingSets.isEmpty()) {
      new SetFiller().fold(new ArrayList<>(waitingSets.keySet()));
    }
    return copy;
  }

  private @Nullable Object replacement(@Nullable Object value, int depth) {
    if (value == null || !isCopied(value)) {
      return value;
    }
    return replacements.computeIfAbsent(
        value,
        container -> isShared.test(container, depth) ? container : start(container, depth + 1));
  }

  /** Returns a copy that still holds the original's parts, or none, and queues its filling. */
  private Object start(Object container, int childDepth) {
    if (container instanceof List<?> list) {
      List<@Nullable Object> copy = new ArrayList<>(list);
      unfilled.add(() -> copy.replaceAll(element -> replacement(element, childDepth)));
      return modifiable ? copy : Collections.unmodifiableList(copy);
    }
    if (container instanceof Map<?, ?> map) {
      return startMap(map, childDepth);
    }
    return container instanceof Set<?> set
        ? startSet(set, childDepth)
        : startArray(container, childDepth);
  }

  private <K> Object startMap(Map<K, ?> map, int childDepth) {
    Map<K, @Nullable Object> copy = Foreign.call(null, () -> MapCopies.of(map));
    unfilled.add(() -> copy.replaceAll((key, value) -> replacement(value, childDepth)));
    return modifiable ? copy : MapCopies.unmodifiable(copy);
  }

  @SuppressWarnings("unchecked") // The comparator is given copies of what it accepted before.
  private Object startSet(Set<?> set, int childDepth) {
    Set<@Nullable Object> copy;
    Object view;
    if (set instanceof SortedSet<?> sorted) {
      NavigableSet<@Nullable Object> ordered =
          new TreeSet<>((Comparator<@Nullable Object>) sorted.comparator());
      copy = ordered;
      view = Collections.unmodifiableNavigableSet(ordered);
    } else {
      copy = new LinkedHashSet<>();
      view = Collections.unmodifiableSet(copy);
    }
    Object result = modifiable ? copy : view;
    WaitingSet waiting = new WaitingSet(copy, new ArrayList<>(set));
    unfilled.add(() -> {
      waiting.members.replaceAll(member -> replacement(member, childDepth));
      if (waiting.members.stream().anyMatch(member -> member != null && isCopied(member))) {
        waitingSets.put(result, waiting);
      } else {
        fill(waiting);
      }
    });
    return result;
  }

  private Object startArray(Object array, int childDepth) {
    Class<?> elementType = array.getClass().getComponentType();
    int length = Array.getLength(array);
    Object copy = Array.newInstance(elementType, length);
    System.arraycopy(array, 0, copy, 0, length);
    if (copy instanceof Object[] elements) {
      unfilled.add(() -> Arrays.setAll(elements, index -> {
        Object element = replacement(elements[index], childDepth);
        if (element != null && !elementType.isInstance(element)) {
          throw new IllegalArgumentException("an array of " + elementType.getName()
              + " cannot hold the copies of its elements; share them with sharingInstancesOf");
        }
        return element;
      }));
    }
    return copy;
  }

  private static void fill(WaitingSet set) {
    for (Object member : set.members) {
      if (!Foreign.call(member, () -> set.copy.add(member))) {
        throw new IllegalArgumentException("a set has members that equal each other, so its copy"
            + " would lose some; share the set with Copier.sharing");
      }
    }
  }

  /** How deep a value is, and how many parts hashing it would visit. */
  private record Extent(int depth, long parts) {}

  /** Fills inner sets first, since the hash of a member depends on the sets within it. */
  private final class SetFiller extends BottomUp<Extent> {
    @Override
    protected @Nullable Iterable<?> children(@Nullable Object value) {
      WaitingSet waiting = waitingSets.get(value);
      if (waiting != null) {
        return waiting.members;
      }
      if (value instanceof Map<?, ?> map) {
        return Kind.MAP.parts(map);
      }
      return value instanceof Collection<?> collection ? collection : null;
    }

    @Override
    protected Extent leaf(@Nullable Object value) {
      return new Extent(0, 1);
    }

    @Override
    protected Extent branch(Object value, List<Extent> extents) {
      int depth = extents.stream().mapToInt(Extent::depth).max().orElse(0);
      long parts = 1 + extents.stream().mapToLong(Extent::parts).sum();
      WaitingSet waiting = waitingSets.get(value);
      if (waiting != null) {
        if (depth > MAX_MEMBER_DEPTH || parts > MAX_MEMBER_PARTS) {
          throw unhashable("are more than " + MAX_MEMBER_DEPTH + " levels deep or have more than "
              + MAX_MEMBER_PARTS + " parts");
        }
        fill(waiting);
      }
      return new Extent(depth + 1, Math.min(parts, MAX_MEMBER_PARTS));
    }

    @Override
    protected Extent cycle(Object ancestor) {
      throw unhashable("lead into a cycle");
    }

    private static IllegalArgumentException unhashable(String reason) {
      return new IllegalArgumentException("the members of a set " + reason + ", so they cannot be"
          + " hashed; hold them in a list, or share the set with Copier.sharing");
    }
  }
}
