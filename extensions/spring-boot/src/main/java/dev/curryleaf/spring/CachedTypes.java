package dev.curryleaf.spring;

import dev.curryleaf.spring.ClassFileMarks.Marked;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.springframework.aop.support.AopUtils;
import org.springframework.util.ClassUtils;

/** Tells which types have cached methods, and what was generated for them. One for each context. */
final class CachedTypes {
  private static final String PREFIX = "Memoized";

  private final Map<Class<?>, List<Marked>> marks = new ConcurrentHashMap<>();
  private final Map<Class<?>, Optional<CachedType>> byHost = new ConcurrentHashMap<>();

  /** The name of the subclass or wrapper of a type: {@code app.MemoizedOuter_Inner}. */
  static String generatedName(Class<?> host) {
    String flat = host.getSimpleName();
    for (Class<?> outer = host.getDeclaringClass();
        outer != null;
        outer = outer.getDeclaringClass()) {
      flat = outer.getSimpleName() + "_" + flat;
    }
    return (host.getPackageName().isEmpty() ? "" : host.getPackageName() + ".") + PREFIX + flat;
  }

  /** The {@code @Memoized} instance methods of a type and its supertypes, nearest first. */
  List<Marked> marksOf(Class<?> type) {
    List<Marked> known = marks.get(type);
    if (known != null) {
      return known;
    }
    Set<Marked> found = new LinkedHashSet<>(ClassFileMarks.declaredBy(type));
    found.removeIf(marked -> Modifier.isStatic(marked.method().getModifiers()));
    supertypesOf(type).forEach(supertype -> found.addAll(marksOf(supertype)));
    List<Marked> all = List.copyOf(found);
    marks.put(type, all);
    return all;
  }

  /** The cached methods of a class that only a caching subclass can cache. */
  List<Method> needingSubclass(Class<?> type) {
    return marksOf(type).stream()
        .map(Marked::method)
        .filter(method -> !method.getDeclaringClass().isInterface())
        .filter(method -> AopUtils.getMostSpecificMethod(method, type).equals(method))
        .toList();
  }

  /** The type with its subclass or wrapper, if it has one. */
  Optional<CachedType> of(Class<?> host) {
    return marksOf(host).isEmpty() ? Optional.empty() : byHost.computeIfAbsent(host, this::load);
  }

  /** The cached type whose subclass or wrapper the class is, or extends. */
  Optional<CachedType> generatedAs(Class<?> actual) {
    for (Class<?> type = actual; type != null; type = type.getSuperclass()) {
      for (Class<?> host : supertypesOf(type)) {
        if (type.getName().contains(PREFIX) && type.getName().equals(generatedName(host))) {
          return of(host);
        }
      }
    }
    return Optional.empty();
  }

  /** The interfaces of a class that declare or inherit cached methods. */
  List<Class<?>> cachedInterfacesOf(Class<?> type) {
    return ClassUtils.getAllInterfacesForClassAsSet(type).stream()
        .filter(candidate -> !marksOf(candidate).isEmpty())
        .toList();
  }

  /** The narrowest interfaces of a class that have a wrapper. */
  List<CachedType> wrappersFor(Class<?> type) {
    Set<CachedType> found = new LinkedHashSet<>();
    cachedInterfacesOf(type).forEach(candidate -> addWrappers(candidate, found));
    return found.stream()
        .filter(wide -> found.stream().noneMatch(narrow -> narrow.isBelow(wide)))
        .toList();
  }

  /** The cache names of all the types asked about so far, whether or not they have an instance. */
  Stream<String> cacheNames() {
    return marks.entrySet().stream()
        .flatMap(type -> type.getValue().stream()
            .map(marked ->
                type.getKey().getCanonicalName() + "." + marked.method().getName()));
  }

  private void addWrappers(Class<?> candidate, Set<CachedType> found) {
    of(candidate)
        .ifPresentOrElse(
            found::add,
            () -> supertypesOf(candidate).forEach(parent -> addWrappers(parent, found)));
  }

  private Optional<CachedType> load(Class<?> host) {
    try {
      Class<?> generated = Class.forName(generatedName(host), false, host.getClassLoader());
      return host.isAssignableFrom(generated)
          ? Optional.of(new CachedType(host, generated, marksOf(host)))
          : Optional.empty();
    } catch (ClassNotFoundException absent) {
      return Optional.empty();
    }
  }

  private static List<Class<?>> supertypesOf(Class<?> type) {
    List<Class<?>> supertypes = new ArrayList<>(List.of(type.getInterfaces()));
    if (type.getSuperclass() != null) {
      supertypes.add(0, type.getSuperclass());
    }
    return supertypes;
  }
}
