package dev.curryleaf.toolkit.copy;

import dev.curryleaf.toolkit.collection.Searches;
import dev.curryleaf.toolkit.control.Result;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds a collection or map from outside the JDK by the conventions that such classes follow: a
 * constructor that takes nothing or the content, or a static {@code copyOf} or {@code create}.
 */
final class ForeignContainers {
  private ForeignContainers() {}

  /**
   * Returns a container of the original's type with the given content. Returns nothing if there is
   * no way to make one, but no public class is lost by using the content as it is.
   *
   * @throws IllegalArgumentException if a public class or a field's content would be lost
   */
  static Optional<Object> rebuild(Object original, Object content, boolean modifiable) {
    Class<?> type = original.getClass();
    if (EmptyContainers.jdkClassOf(type).isPresent()
        && EmptyContainers.holdsContainersInFields(type)) {
      throw Drafts.refusal(original, "it keeps further containers in fields of its own", null);
    }
    List<Class<?>> ownClasses = Stream.<Class<?>>iterate(
            type, own -> !Drafts.isJdkClass(own), Class::getSuperclass)
        .toList();
    Optional<Class<?>> publicClass =
        Searches.findFirst(ownClasses, own -> Modifier.isPublic(own.getModifiers()));
    // A factory is how immutable collections are made, which a modifiable copy must not hold.
    boolean usesFactories = !modifiable || publicClass.equals(Optional.of(type));

    List<Callable<Object>> ways = new ArrayList<>();
    ways.add(() -> filled(accessible(type.getDeclaredConstructor()).newInstance(), content));
    for (Constructor<?> constructor : taking(content, type.getDeclaredConstructors())) {
      ways.add(() -> accessible(constructor).newInstance(content));
    }
    if (usesFactories && publicClass.isPresent()) {
      for (Method method : taking(content, publicClass.get().getMethods())) {
        if (Modifier.isStatic(method.getModifiers())
            && method.getName().matches("copyOf.*|create")) {
          ways.add(() -> method.invoke(null, content));
        }
      }
    }
    Optional<Object> rebuilt = ways.stream()
        .flatMap(way -> Result.attempt(way).toOptional().stream())
        .filter(made -> publicClass.orElse(type).isInstance(made) && holdsExactly(made, content))
        .findFirst();
    if (rebuilt.isEmpty() && usesFactories && publicClass.isPresent()) {
      throw Drafts.refusal(original, "no constructor or copyOf method rebuilds it", null);
    }
    return rebuilt;
  }

  /** Sorted, since reflection lists members in no fixed order. */
  private static <E extends Executable> List<E> taking(Object content, E[] candidates) {
    return Stream.of(candidates)
        .filter(candidate -> candidate.getParameterCount() == 1)
        .filter(candidate -> candidate.getParameterTypes()[0].isInstance(content))
        .sorted(Comparator.comparing(Executable::toString))
        .toList();
  }

  private static Constructor<?> accessible(Constructor<?> constructor) {
    constructor.setAccessible(true);
    return constructor;
  }

  @SuppressWarnings("unchecked") // It is given copies of what another of its class held.
  private static Object filled(Object empty, Object content) {
    if (content instanceof Map<?, ?> map) {
      ((Map<Object, Object>) empty).putAll(map);
    } else {
      ((Collection<Object>) empty).addAll((Collection<?>) content);
    }
    return empty;
  }

  /** A convention is only a guess, so what it made is checked. */
  private static boolean holdsExactly(Object made, Object content) {
    Collection<?> keys = ContainerDraft.keysOf(made);
    Collection<?> wanted = ContainerDraft.keysOf(content);
    if (keys.size() != wanted.size() || !Objects.equals(orderOf(made), orderOf(content))) {
      return false;
    }
    if (content instanceof Map<?, ?> map) {
      return map.equals(made);
    }
    return made instanceof List
        ? Arrays.equals(keys.toArray(), wanted.toArray())
        : !(made instanceof Set) || keys.containsAll(wanted);
  }

  private static @Nullable Comparator<?> orderOf(Object container) {
    if (container instanceof SortedMap<?, ?> map) {
      return map.comparator();
    }
    return container instanceof SortedSet<?> set ? set.comparator() : null;
  }
}
