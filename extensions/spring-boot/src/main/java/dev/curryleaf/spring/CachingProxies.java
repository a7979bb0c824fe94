package dev.curryleaf.spring;

import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.aop.Advisor;
import org.springframework.aop.SpringProxy;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.DecoratingProxy;
import org.springframework.util.ClassUtils;

/** Folds the proxies that a bean has got so far into one {@link CachingProxy}. */
final class CachingProxies {
  /** Each proxy gets these anew. */
  private static final List<Class<?>> SPRING_INTERFACES =
      List.of(SpringProxy.class, Advised.class, DecoratingProxy.class);

  private final AutoProxyAdvisors autoProxy;
  private final Transactions transactions;

  CachingProxies(AutoProxyAdvisors autoProxy, Transactions transactions) {
    this.autoProxy = autoProxy;
    this.transactions = transactions;
  }

  static boolean canSubclass(Class<?> type) {
    return !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && !Proxy.isProxyClass(type)
        && Stream.of(type.getDeclaredConstructors())
            .anyMatch(constructor -> !Modifier.isPrivate(constructor.getModifiers()));
  }

  /** Gives what the container is to hold: a proxy, or the object itself if it needs none. */
  Object expose(CachedBean bean, List<Advised> layers, String name) {
    CachingProxy proxy = new CachingProxy(bean, transactions);
    addAdvisors(proxy, layers, name);
    Object target = bean.getTarget();
    Object exposed = target;
    if (proxy.getAdvisorCount() > 0 || !layers.isEmpty() || !bean.ownsItsCaches()) {
      addTypes(proxy, layers, target.getClass());
      exposed = proxy.getProxy(target.getClass().getClassLoader());
    }
    transactions.follow(proxy, exposed);
    return exposed;
  }

  private void addAdvisors(CachingProxy proxy, List<Advised> layers, String name) {
    List<Advised> kept = layers;
    if (proxy.bean().isSubclass()) {
      // The auto-proxy creator, whose proxies are the pre-filtered ones, saw the wrong class.
      Class<?> declared = proxy.bean().declaredClass();
      List<Advisor> advisors = autoProxy.advisorsFor(declared, name);
      if (!declared.equals(proxy.bean().getTargetClass())) {
        TargetPointcuts.check(advisors, declared, name);
      }
      proxy.addAdvisors(advisors);
      kept = layers.stream().dropWhile(Advised::isPreFiltered).toList();
    }
    kept.forEach(layer -> proxy.addAdvisors(layer.getAdvisors()));
    proxy.setPreFiltered(kept.stream().allMatch(Advised::isPreFiltered));
    proxy.setExposeProxy(
        autoProxy.exposesProxies() || layers.stream().anyMatch(Advised::isExposeProxy));
  }

  private static void addTypes(CachingProxy proxy, List<Advised> layers, Class<?> targetClass) {
    boolean byClass = layers.isEmpty()
        ? canSubclass(ClassUtils.getUserClass(targetClass))
        : AopUtils.isCglibProxy(layers.get(0));
    proxy.setProxyTargetClass(byClass);
    Class<?>[] interfaces = layers.isEmpty()
        ? (byClass ? new Class<?>[0] : ClassUtils.getAllInterfacesForClass(targetClass))
        : layers.get(0).getProxiedInterfaces();
    Stream.of(interfaces)
        .filter(type -> !SPRING_INTERFACES.contains(type) && !type.isSealed())
        .forEach(proxy::addInterface);
  }
}
