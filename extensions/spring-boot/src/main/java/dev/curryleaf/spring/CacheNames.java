package dev.curryleaf.spring;

import dev.curryleaf.spring.ClassFileMarks.Marked;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the methods behind a cache's name, such as {@code app.Rates.rate}. */
final class CacheNames {
  private final CachedTypes types;
  private final ClassLoader loader;

  CacheNames(CachedTypes types, ClassLoader loader) {
    this.types = types;
    this.loader = loader;
  }

  List<Method> methodsNamed(String cache) {
    int dot = cache.lastIndexOf('.');
    return load(cache.substring(0, Math.max(dot, 0))).stream()
        .flatMap(type ->
            Stream.concat(ClassFileMarks.declaredBy(type).stream(), types.marksOf(type).stream()))
        .map(Marked::method)
        .filter(method -> method.getName().equals(cache.substring(dot + 1)))
        .toList();
  }

  /** Whether no bean can own the cache: it is a companion's, or a {@code Memoizer}'s. */
  boolean belongsToTheJvm(String cache) {
    return methodsNamed(cache).stream()
        .allMatch(method -> Modifier.isStatic(method.getModifiers())
            || method.getDeclaringClass().isRecord()
            || method.getDeclaringClass().isEnum());
  }

  /** Loads a class by its canonical name, in which a dot may stand for a nested class. */
  private Optional<Class<?>> load(String className) {
    try {
      return Optional.of(Class.forName(className, false, loader));
    } catch (ClassNotFoundException | LinkageError absent) {
      int dot = className.lastIndexOf('.');
      return dot < 0
          ? Optional.empty()
          : load(className.substring(0, dot) + "$" + className.substring(dot + 1));
    }
  }
}
