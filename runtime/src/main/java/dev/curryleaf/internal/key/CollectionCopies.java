package dev.curryleaf.internal.key;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;

/**
 * Copies the JDK's collections and their elements. One of a public class keeps that class. A view,
 * such as an unmodifiable wrapper or a sublist, becomes the usual collection of its kind.
 */
// JdkObsolete: the caller chose those classes. The casts are to a collection that is ours alone.
@SuppressWarnings({"JdkObsolete", "unchecked"})
final class CollectionCopies {
  private CollectionCopies() {}

  static Object of(List<?> list) {
    List<@Nullable Object> elements = new ArrayList<>(list);
    if (!copyEach(elements) && isImmutable(list)) {
      return list;
    } else if (list instanceof Vector<?> vector) {
      return refill((Collection<?>) vector.clone(), elements);
    } else if (list instanceof CopyOnWriteArrayList<?>) {
      return new CopyOnWriteArrayList<>(elements);
    }
    return list instanceof Queue<?> ? new LinkedList<>(elements) : elements;
  }

  static Object of(Set<?> set) {
    if (set instanceof EnumSet<?> constants) {
      return constants.clone();
    }
    List<@Nullable Object> elements = new ArrayList<>(set);
    if (!copyEach(elements) && isImmutable(set)) {
      return set;
    }
    Set<?> copy = refill(emptyLike(set), elements);
    // A set that compares by identity, such as an IdentityHashMap's keys, has no equal copy.
    return copy.size() == set.size() && set.containsAll(copy) ? copy : set;
  }

  static Object of(Map<?, ?> map) {
    if (map instanceof IdentityHashMap<?, ?> byIdentity) {
      return byIdentity.clone();
    } else if (map instanceof WeakHashMap<?, ?>) {
      return new WeakHashMap<>(map); // Copies of its keys would be collected at once.
    }
    Map<@Nullable Object, @Nullable Object> copy =
        (Map<@Nullable Object, @Nullable Object>) emptyLike(map);
    // forEach holds the lock of a synchronized map.
    map.forEach((key, value) -> copy.put(KeyCopies.ofElement(key), KeyCopies.ofElement(value)));
    return copy;
  }

  static Object of(Map.Entry<?, ?> entry) {
    Object key = KeyCopies.ofElement(entry.getKey());
    Object value = KeyCopies.ofElement(entry.getValue());
    return entry instanceof AbstractMap.SimpleEntry<?, ?>
        ? new AbstractMap.SimpleEntry<>(key, value)
        : new AbstractMap.SimpleImmutableEntry<>(key, value);
  }

  /** Replaces each element by its copy, and returns whether any needed one. */
  private static boolean copyEach(List<@Nullable Object> elements) {
    boolean copied = false;
    for (int i = 0; i < elements.size(); i++) {
      Object copy = KeyCopies.ofElement(elements.get(i));
      copied |= elements.set(i, copy) != copy;
    }
    return copied;
  }

  /** Whether it came from {@code List.of} or the like. A wrong no only costs a copy. */
  private static boolean isImmutable(Collection<?> collection) {
    return collection.getClass().getName().startsWith("java.util.ImmutableCollections$");
  }

  private static <C extends Collection<?>> C refill(C collection, List<@Nullable Object> elements) {
    collection.clear();
    ((Collection<@Nullable Object>) collection).addAll(elements);
    return collection;
  }

  private static Set<?> emptyLike(Set<?> set) {
    if (set instanceof SortedSet<?> sorted) {
      Comparator<Object> order = (Comparator<Object>) sorted.comparator();
      return set instanceof ConcurrentSkipListSet<?>
          ? new ConcurrentSkipListSet<>(order)
          : new TreeSet<>(order);
    } else if (set instanceof ConcurrentHashMap.KeySetView<?, ?>) {
      return ConcurrentHashMap.newKeySet();
    }
    return set instanceof CopyOnWriteArraySet<?>
        ? new CopyOnWriteArraySet<>()
        : new LinkedHashSet<>();
  }

  private static Map<?, ?> emptyLike(Map<?, ?> map) {
    if (map instanceof SortedMap<?, ?> sorted) {
      Comparator<Object> order = (Comparator<Object>) sorted.comparator();
      return map instanceof ConcurrentNavigableMap<?, ?>
          ? new ConcurrentSkipListMap<>(order)
          : new TreeMap<>(order);
    } else if (map instanceof EnumMap<?, ?> byConstant) {
      return emptied(byConstant.clone());
    } else if (map instanceof Hashtable<?, ?> table) {
      return emptied((Map<?, ?>) table.clone());
    }
    return map instanceof ConcurrentMap<?, ?> ? new ConcurrentHashMap<>() : new LinkedHashMap<>();
  }

  private static Map<?, ?> emptied(Map<?, ?> map) {
    map.clear();
    return map;
  }
}
