package dev.curryleaf.spring;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.core.NativeDetector;
import org.springframework.util.ClassUtils;

/** Warns of beans whose {@code @Memoized} methods are not cached, once for each bean. */
final class UncachedBeans {
  private static final Log LOG = LogFactory.getLog(UncachedBeans.class);
  private static final String ADD_PROCESSOR = "put curryleaf-processor on the processor path"
      + " (Maven: annotationProcessorPaths; Gradle: annotationProcessor) and rebuild";

  private final CachedTypes types;
  private final Set<String> reported = ConcurrentHashMap.newKeySet();

  UncachedBeans(CachedTypes types) {
    this.types = types;
  }

  /** Warns if a bean of a class that is no caching subclass should have been of one. */
  void checkPlainClass(String bean, Class<?> type) {
    if (type.isRecord() || Enum.class.isAssignableFrom(type)) {
      return; // Their companions cache them, and the compiler reports direct calls.
    }
    if (types.of(type).isPresent()) {
      warn(
          bean,
          "it is a plain " + type.getName() + " that Spring did not construct",
          "write new " + shortGeneratedName(type) + "(...) where it is made, or @Import("
              + type.getSimpleName() + ".class) instead");
    } else if (!types.needingSubclass(type).isEmpty()) {
      if (type.isAnonymousClass() || type.isLocalClass()) {
        warn(bean, type.getName() + " is a local or anonymous class", "make it a member class");
      } else if (Modifier.isFinal(type.getModifiers())) {
        warn(bean, type.getName() + " is final", "remove final");
      } else {
        lacksGeneratedClass(bean, type);
      }
    }
  }

  void checkNativeImage() {
    if (NativeDetector.inNativeImage()) {
      LOG.warn("The @Memoized methods of beans may not be cached, since a native image has no class"
          + " files in which to find them; run the application on a JVM");
    }
  }

  void lacksGeneratedClass(String bean, Class<?> type) {
    warn(bean, CachedTypes.generatedName(type) + " was not generated", ADD_PROCESSOR);
  }

  void hasPrivateConstructor(String bean, Class<?> type) {
    warn(
        bean,
        "Spring makes it with a private constructor of " + type.getName(),
        "make that constructor package-private");
  }

  void cannotBeProxied(String bean, Class<?> type) {
    warn(
        bean,
        type.getName() + " cannot be subclassed, and the bean must keep that type",
        "make the class non-final with a constructor that is not private, or declare the bean with"
            + " a @Bean method that returns the interface");
  }

  void hasChangingTarget(String bean) {
    warn(
        bean,
        "it is a proxy whose target changes between calls",
        "make each target a bean, or pass it to its interface's Memoized wrapper");
  }

  void wasRegisteredReadyMade(String bean, Class<?> type) {
    warn(
        bean,
        "it was registered as a finished object, which Spring does not process",
        "register " + shortGeneratedName(type) + ".wrap(object), or use a @Bean method");
  }

  void wasMadeTooEarly(String bean) {
    warn(
        bean,
        "a post-processor needed it before the starter was ready",
        "inject it there with @Lazy or an ObjectProvider");
  }

  void inheritsMethodTwice(String bean, Method method) {
    warn(
        bean,
        "it inherits " + ClassUtils.getQualifiedMethodName(method) + " through two interfaces",
        "implement one interface that extends both");
  }

  void isCachedTwice(String bean, Class<?> type) {
    log(
        bean,
        "Bean '" + bean + "' wraps a bean that is cached already, so invalidating its cache leaves"
            + " the other one stale; remove the call of " + shortGeneratedName(type) + ".wrap");
  }

  private void warn(String bean, String cause, String fix) {
    log(
        bean,
        "The @Memoized methods of bean '" + bean + "' are not cached, since " + cause + "; " + fix);
  }

  private void log(String bean, String message) {
    if (reported.add(bean)) {
      LOG.warn(message);
    }
  }

  private static String shortGeneratedName(Class<?> type) {
    return ClassUtils.getShortName(CachedTypes.generatedName(type));
  }
}
