package dev.curryleaf.toolkit.copy;

import dev.curryleaf.toolkit.control.Result;
import dev.curryleaf.toolkit.nested.Foreign;
import dev.curryleaf.toolkit.nested.MapCopies;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes empty collections and maps of the JDK that order and match as a given one does. */
final class EmptyContainers {
  /** The JDK's container types that a class has, other than the skeletons such as AbstractList. */
  private static final ClassValue<List<Class<?>>> JDK_TYPES = new ClassValue<>() {
    @Override
    protected List<Class<?>> computeValue(Class<?> type) {
      boolean counts = Drafts.isJdkClass(type)
          && Drafts.isContainer(type)
          && Modifier.isPublic(type.getModifiers())
          && !type.getSimpleName().startsWith("Abstract");
      Stream<Class<?>> inherited = Stream.concat(
              Stream.<Class<?>>ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
          .flatMap(supertype -> get(supertype).stream());
      return Stream.concat(counts ? Stream.of(type) : Stream.empty(), inherited)
          .distinct()
          .toList();
    }
  };

  private EmptyContainers() {}

  static boolean hasJdkTypesOf(Object original, Object copy) {
    return JDK_TYPES.get(original.getClass()).stream().allMatch(type -> type.isInstance(copy));
  }

  /** Returns the public class of the JDK, such as {@code ArrayList}, that a class is or extends. */
  static Optional<Class<?>> jdkClassOf(Class<?> type) {
    return JDK_TYPES.get(type).stream().filter(jdk -> !jdk.isInterface()).findFirst();
  }

  /**
   * Returns a container of the very same class, or null if that takes {@link ForeignContainers}.
   */
  static @Nullable Object ofSameClass(Object original) {
    Class<?> type = original.getClass();
    if (type == ArrayList.class) {
      return new ArrayList<>();
    }
    Class<?> jdkClass = jdkClassOf(type).orElse(null);
    if (jdkClass == null) {
      return null;
    }
    if (Drafts.isJdkClass(type)) {
      return ofNearestClass(original);
    }
    return holdsContainersInFields(type) ? null : emptyClone(original, jdkClass);
  }

  /** Returns a container of the JDK class that the original extends, or else of its interfaces. */
  @SuppressWarnings("JdkObsolete") // LinkedList is the only queue of the JDK that takes nulls.
  static Object ofNearestClass(Object original) {
    Object configured = withSettingsOf(original);
    if (configured != null) {
      return configured;
    }
    Class<?> jdkClass = jdkClassOf(original.getClass()).orElse(null);
    if (jdkClass == null) {
      return original instanceof Queue ? new LinkedList<>() : plain(original);
    }
    // A clone keeps settings that cannot be read, such as an EnumMap's key type or access order.
    Object clone = Drafts.isJdkClass(original.getClass()) ? emptyClone(original, jdkClass) : null;
    return clone != null
        ? clone
        : Result.<Object>attempt(() -> jdkClass.getConstructor().newInstance())
            .fold(made -> made, noConstructor -> plain(original));
  }

  static Object plain(Object original) {
    if (original instanceof SortedSet<?> sorted) {
      return new TreeSet<>(sorted.comparator());
    }
    if (original instanceof Map<?, ?> map) {
      Map<?, ?> copy = Foreign.call(null, () -> MapCopies.of(map));
      copy.clear();
      return copy;
    }
    return original instanceof Set ? new LinkedHashSet<>() : new ArrayList<>();
  }

  static Object unmodifiable(Object container) {
    if (container instanceof Map<?, ?> map) {
      return MapCopies.unmodifiable(map);
    }
    if (container instanceof NavigableSet<?> sorted) {
      return Collections.unmodifiableNavigableSet(sorted);
    }
    if (container instanceof Set<?> set) {
      return Collections.unmodifiableSet(set);
    }
    return container instanceof List<?> list
        ? Collections.unmodifiableList(list)
        : Collections.unmodifiableCollection((Collection<?>) container);
  }

  /** Whether a subclass of a JDK container adds a field that a clone would share with it. */
  static boolean holdsContainersInFields(Class<?> type) {
    return Stream.<Class<?>>iterate(type, own -> !Drafts.isJdkClass(own), Class::getSuperclass)
        .flatMap(own -> Stream.of(own.getDeclaredFields()))
        .filter(field -> !field.isSynthetic() && !Modifier.isStatic(field.getModifiers()))
        .anyMatch(field -> Drafts.isContainer(field.getType()));
  }

  private static @Nullable Object emptyClone(Object original, Class<?> jdkClass) {
    try {
      Object clone = jdkClass.getMethod("clone").invoke(original);
      if (clone == original) {
        return null;
      }
      ContainerDraft.keysOf(clone).clear();
      return clone;
    } catch (ReflectiveOperationException | UnsupportedOperationException notCloneable) {
      return null;
    }
  }

  /** Covers the containers whose order, capacity or defaults are arguments of their constructor. */
  private static @Nullable Object withSettingsOf(Object original) {
    if (original instanceof PriorityQueue<?> queue) {
      return new PriorityQueue<>(queue.comparator());
    }
    if (original instanceof PriorityBlockingQueue<?> queue) {
      return new PriorityBlockingQueue<>(1, queue.comparator());
    }
    if (original instanceof ArrayBlockingQueue<?> queue) {
      return new ArrayBlockingQueue<>(capacityOf(queue));
    }
    if (original instanceof LinkedBlockingQueue<?> queue) {
      return new LinkedBlockingQueue<>(capacityOf(queue));
    }
    if (original instanceof LinkedBlockingDeque<?> queue) {
      return new LinkedBlockingDeque<>(capacityOf(queue));
    }
    if (original instanceof ConcurrentHashMap.KeySetView) {
      return ConcurrentHashMap.newKeySet();
    }
    if (original instanceof ConcurrentNavigableMap<?, ?> map) {
      return new ConcurrentSkipListMap<>(map.comparator());
    }
    if (original instanceof ConcurrentSkipListSet<?> set) {
      return new ConcurrentSkipListSet<>(set.comparator());
    }
    if (original instanceof SortedMap || original instanceof SortedSet) {
      return plain(original);
    }
    return original instanceof Properties properties
        ? new Properties(defaultsOf(properties))
        : null;
  }

  private static int capacityOf(BlockingQueue<?> queue) {
    return (int) Math.min(Integer.MAX_VALUE, (long) queue.size() + queue.remainingCapacity());
  }

  /** The defaults cannot be read directly, but are what remains visible once a clone is emptied. */
  private static Properties defaultsOf(Properties properties) {
    Properties emptied = (Properties) properties.clone();
    emptied.clear();
    Properties defaults = new Properties();
    for (String name : emptied.stringPropertyNames()) {
      defaults.setProperty(name, emptied.getProperty(name));
    }
    return defaults;
  }
}
