package dev.curryleaf.processor.read.memo;

import static java.util.stream.Collectors.toSet;

import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.model.memo.CacheSettings;
import dev.curryleaf.processor.model.memo.CachedMethod;
import dev.curryleaf.processor.model.memo.Invalidation;
import dev.curryleaf.processor.model.type.Hierarchy;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Tells which cached methods are just fields that are filled on first use: those of a class with no
 * key and no attribute, which nothing invalidates. A run-time annotation on the method or its class
 * suggests a container's bean, whose caches people expect to see and to set, so that rules it out.
 */
public final class LazyProperties {
  private final boolean plainClass;
  private final Set<String> invalidated;

  /** Takes all that the host's methods invalidate. */
  public LazyProperties(TypeElement host, Stream<Invalidation> invalidations) {
    this.plainClass = host.getKind().isClass()
        && Hierarchy.supertypes(host).stream().noneMatch(LazyProperties::isAnnotated);
    this.invalidated = invalidations.map(each -> each.target().method().name()).collect(toSet());
  }

  /** Whether the method is one. */
  public boolean include(CachedMethod cached, Overrides.Slot slot) {
    return plainClass
        && cached.keys().isEmpty()
        && cached.settings().equals(CacheSettings.DEFAULTS)
        && !invalidated.contains(cached.method().name())
        && slot.memoized().filter(method -> !isAnnotated(method)).isPresent();
  }

  /** Annotations that only speak to compilers and checkers do not count. */
  private static boolean isAnnotated(Element element) {
    return element.getAnnotationMirrors().stream()
        .filter(AnnotationRepeater::isKeptAtRunTime)
        .map(KnownAnnotation::nameOf)
        .anyMatch(name -> Stream.of("java.", "jdk.", "org.jspecify.").noneMatch(name::startsWith));
  }
}
