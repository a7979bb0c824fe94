package dev.curryleaf.spring;

import dev.curryleaf.spring.ClassFileMarks.Marked;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Caches a bean that is of no caching subclass through its interfaces, or says why it cannot. */
final class InterfaceWrappers {
  private final ConfigurableListableBeanFactory factory;
  private final CachedTypes types;
  private final UncachedBeans uncached;

  InterfaceWrappers(
      ConfigurableListableBeanFactory factory, CachedTypes types, UncachedBeans uncached) {
    this.factory = factory;
    this.types = types;
    this.uncached = uncached;
  }

  /** Wraps an object that has no caches of its own, once for each cached interface. */
  List<CacheOwner> wrap(ProxyLayers layers, String name) {
    Object core = layers.core();
    Class<?> type = ClassUtils.getUserClass(core);
    if (types.of(type).isPresent() || !types.needingSubclass(type).isEmpty()) {
      // Wrappers are no substitute for the subclass: they would miss its @Invalidates.
      if (!Mocks.isMockOrSpy(core)) {
        uncached.checkPlainClass(name, type);
      }
      return List.of();
    }
    List<Class<?>> interfaces = types.cachedInterfacesOf(core.getClass());
    List<CachedType> wrappers = types.wrappersFor(core.getClass());
    if (interfaces.isEmpty()) {
      return List.of();
    }
    if (wrappers.isEmpty()) {
      uncached.lacksGeneratedClass(name, interfaces.get(0));
      return List.of();
    }
    if (layers.proxies().isEmpty() && wouldLoseItsClass(type, name)) {
      uncached.cannotBeProxied(name, type);
      return List.of();
    }
    Optional<Method> shared = cachedByTwo(wrappers);
    if (shared.isPresent()) {
      // An invalidation through one wrapper would miss the other's cache.
      uncached.inheritsMethodTwice(name, shared.get());
      return List.of();
    }
    return wrappers.stream()
        .map(wrapper -> new CacheOwner(wrapper, wrapper.wrap(core)))
        .toList();
  }

  /** Whether only a JDK proxy can stand for the bean, though others may ask for its class. */
  private boolean wouldLoseItsClass(Class<?> type, String name) {
    if (CachingProxies.canSubclass(type) || Proxy.isProxyClass(type) || type.isHidden()) {
      return false;
    }
    return !(factory.containsBeanDefinition(name)
        && factory.getMergedBeanDefinition(name) instanceof RootBeanDefinition definition
        && definition.getResolvedFactoryMethod() != null
        && definition.getResolvedFactoryMethod().getReturnType().isInterface());
  }

  private Optional<Method> cachedByTwo(List<CachedType> wrappers) {
    Set<Method> seen = new HashSet<>();
    return wrappers.stream()
        .flatMap(wrapper -> types.marksOf(wrapper.host()).stream())
        .map(Marked::method)
        .filter(method -> !seen.add(method))
        .findFirst();
  }

  /** Whether a wrapper that the user made has one of the starter's as its delegate. */
  boolean wrapsCachedBean(Object wrapper, Class<?> host) {
    Field field = ReflectionUtils.findField(wrapper.getClass(), null, host);
    if (field == null) {
      return false;
    }
    ReflectionUtils.makeAccessible(field);
    Object delegate = ReflectionUtils.getField(field, wrapper);
    return delegate != null && ProxyLayers.of(delegate, types).isCachedAlready();
  }
}
