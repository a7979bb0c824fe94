package dev.curryleaf.spring;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;

/**
 * A bean taken apart into the proxies that only advise it, outermost first, and the object that
 * does the work. That object may be a proxy too, as a Spring Data repository is.
 */
record ProxyLayers(List<Advised> proxies, Object core) {
  static ProxyLayers of(Object bean, CachedTypes types) {
    List<Advised> proxies = new ArrayList<>();
    Object core = bean;
    for (Object inner; (inner = advisedObjectOf(core, types)) != null; core = inner) {
      proxies.add((Advised) core);
    }
    return new ProxyLayers(proxies, core);
  }

  /** A proxy's target, unless the proxy implements a cached interface that the target lacks. */
  private static @Nullable Object advisedObjectOf(Object proxy, CachedTypes types) {
    Object target = AopProxyUtils.getSingletonTarget(proxy);
    return types.cachedInterfacesOf(proxy.getClass()).stream()
            .allMatch(cached -> cached.isInstance(target))
        ? target
        : null;
  }

  boolean isCachedAlready() {
    return proxies.stream().anyMatch(proxy -> proxy.getTargetSource() instanceof CachedBean);
  }
}
