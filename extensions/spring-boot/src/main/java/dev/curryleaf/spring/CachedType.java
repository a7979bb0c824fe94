package dev.curryleaf.spring;

import dev.curryleaf.memo.Memo;
import dev.curryleaf.memo.MemoMethod;
import dev.curryleaf.spring.ClassFileMarks.Marked;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.util.ReflectionUtils;

/** A class and its caching subclass, or an interface and its wrapper. */
final class CachedType {
  /** Tells the caches of one type apart. */
  private record Signature(String name, List<String> keyTypes) {}

  private final Class<?> host;
  private final Class<?> generated;
  private final Map<Signature, Method> cachedOverrides = new HashMap<>();
  private final Map<Method, Method> originals = new HashMap<>();
  private final List<Method> handleAccessors = new ArrayList<>();

  CachedType(Class<?> host, Class<?> generated, List<Marked> marks) {
    this.host = host;
    this.generated = generated;
    Stream.concat(
            Stream.of(ReflectionUtils.getUniqueDeclaredMethods(host)), Stream.of(host.getMethods()))
        .filter(method -> !method.isBridge() && !Modifier.isStatic(method.getModifiers()))
        .forEach(method -> originals.putIfAbsent(overrideOf(method), method));
    for (Marked marked : marks) {
      Method override = overrideOf(marked.method());
      List<String> keyTypes = IntStream.range(0, override.getParameterCount())
          .filter(position -> !marked.notKeys().contains(position))
          .mapToObj(position -> override.getParameterTypes()[position].getTypeName())
          .toList();
      cachedOverrides.putIfAbsent(new Signature(override.getName(), keyTypes), override);
    }
    for (Method method : generated.getDeclaredMethods()) {
      if (Memo.class.isAssignableFrom(method.getReturnType())
          && method.getParameterCount() == 0
          && !method.isSynthetic()
          && !originals.containsKey(method)) {
        ReflectionUtils.makeAccessible(method);
        handleAccessors.add(method);
      }
    }
  }

  Class<?> host() {
    return host;
  }

  Class<?> generated() {
    return generated;
  }

  boolean isBelow(CachedType other) {
    return !host.equals(other.host) && other.host.isAssignableFrom(host);
  }

  /** The generated class's version of a method of the host or of a supertype. */
  Method overrideOf(Method method) {
    return AopUtils.getMostSpecificMethod(method, generated);
  }

  /** The generated method that uses a cache. */
  @Nullable
  Method overrideUsing(MemoMethod cache) {
    return cachedOverrides.get(new Signature(cache.name(), cache.keyTypes()));
  }

  /** The host's method that a generated one overrides, or else the method itself. */
  Method originalOf(Method override) {
    return originals.getOrDefault(override, override);
  }

  /** The host's methods, inherited ones included. */
  Collection<Method> hostMethods() {
    return originals.values();
  }

  boolean isHandleAccessor(Method method) {
    return handleAccessors.contains(method);
  }

  /** The handles of a subclass's or wrapper's instance. Asking for them creates its caches. */
  List<Memo> handlesOf(Object instance) {
    return handleAccessors.stream()
        .map(accessor ->
            (Memo) Objects.requireNonNull(ReflectionUtils.invokeMethod(accessor, instance)))
        .toList();
  }

  /** Calls {@code MemoizedFoo.wrap(delegate)}. */
  Object wrap(Object delegate) {
    Method wrap = Objects.requireNonNull(ReflectionUtils.findMethod(generated, "wrap", host));
    ReflectionUtils.makeAccessible(wrap);
    return Objects.requireNonNull(ReflectionUtils.invokeMethod(wrap, null, delegate));
  }
}
