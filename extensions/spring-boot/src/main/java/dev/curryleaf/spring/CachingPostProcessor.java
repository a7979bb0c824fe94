package dev.curryleaf.spring;

import dev.curryleaf.memo.Memo;
import dev.curryleaf.memo.MemoScope;
import dev.curryleaf.memo.Registration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.target.AbstractBeanFactoryBasedTargetSource;
import org.springframework.aop.target.SingletonTargetSource;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.SmartInstantiationAwareBeanPostProcessor;
import org.springframework.core.Ordered;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/** Gives each bean with cached methods its caches, in the context's scope and behind its advice. */
final class CachingPostProcessor
    implements SmartInstantiationAwareBeanPostProcessor, SmartInitializingSingleton, Ordered {
  private final ConfigurableListableBeanFactory factory;
  private final CachedTypes types;
  private final UncachedBeans uncached;
  private final SingletonSupplier<MemoScope> scope;
  private final Transactions transactions;
  private final AutoProxyAdvisors autoProxy;
  private final CachingProxies proxies;
  private final InterfaceWrappers wrappers;

  /** The beans in a circular reference that have been handed out before they were finished. */
  private final Set<String> exposedEarly = ConcurrentHashMap.newKeySet();

  /** The beans with cached methods, or with advice, that have come this way. */
  private final Set<String> seen = ConcurrentHashMap.newKeySet();

  private final Map<Construction, Registration> constructing = new ConcurrentHashMap<>();

  private record Construction(String bean, Thread thread) {
    Construction(String bean) {
      this(bean, Thread.currentThread());
    }
  }

  CachingPostProcessor(
      ConfigurableListableBeanFactory factory, CachedTypes types, UncachedBeans uncached) {
    this.factory = factory;
    this.types = types;
    this.uncached = uncached;
    // Not at once: the scope may be the user's bean, which other post-processors should see.
    scope = SingletonSupplier.of(() -> factory.getBean(MemoScope.class));
    transactions = Transactions.create();
    autoProxy = new AutoProxyAdvisors(factory);
    proxies = new CachingProxies(autoProxy, transactions);
    wrappers = new InterfaceWrappers(factory, types, uncached);
  }

  /** Straight after the auto-proxy creator, and before those that keep a reference to the bean. */
  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE + 1;
  }

  /** A cache that a constructor or a {@code @Bean} method uses needs the context's settings too. */
  @Override
  public @Nullable Object postProcessBeforeInstantiation(Class<?> type, String name) {
    if (!types.marksOf(type).isEmpty()) {
      endConstruction(name);
      constructing.put(new Construction(name), scope.obtain().adoptWhileConstructing(type));
    }
    return null;
  }

  private void endConstruction(String name) {
    Registration adoption = constructing.remove(new Construction(name));
    if (adoption != null) {
      adoption.close();
    }
  }

  @Override
  public boolean postProcessAfterInstantiation(Object bean, String name) {
    endConstruction(name);
    if (types.generatedAs(bean.getClass()).isPresent()) {
      scope.obtain().adopt(bean);
    }
    return true;
  }

  /** A wrapper is final, so the auto-proxy creator is given its interface to advise instead. */
  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    Class<?> host = types.generatedAs(bean.getClass()).map(CachedType::host).orElse(null);
    if (host == null || !host.isInterface()) {
      return bean;
    }
    if (wrappers.wrapsCachedBean(bean, host)) {
      uncached.isCachedTwice(name, host);
    }
    if (autoProxy.advisorsFor(bean.getClass(), name).isEmpty()) {
      return bean;
    }
    return new ProxyFactory(host, new SingletonTargetSource(bean)).getProxy(host.getClassLoader());
  }

  @Override
  public Object getEarlyBeanReference(Object bean, String name) {
    exposedEarly.add(name);
    return cache(bean, name);
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    transactions.watchIfManager(bean);
    return exposedEarly.remove(name) ? bean : cache(bean, name);
  }

  /** Checks the singletons that were registered ready-made, or made before this post-processor. */
  @Override
  public void afterSingletonsInstantiated() {
    for (String name : factory.getSingletonNames()) {
      Object bean = seen.contains(name) ? null : factory.getSingleton(name);
      if (bean != null && !types.marksOf(bean.getClass()).isEmpty() && !Mocks.isMockOrSpy(bean)) {
        checkUnseen(bean, name);
      }
    }
  }

  private void checkUnseen(Object bean, String name) {
    ProxyLayers layers = ProxyLayers.of(bean, types);
    Class<?> type = layers.core().getClass();
    if (layers.isCachedAlready() || types.generatedAs(type).isPresent()) {
      return;
    }
    uncached.checkPlainClass(name, ClassUtils.getUserClass(type));
    for (Class<?> cached : types.cachedInterfacesOf(type)) {
      if (factory.containsBeanDefinition(name)) {
        uncached.wasMadeTooEarly(name);
      } else {
        uncached.wasRegisteredReadyMade(name, cached);
      }
    }
  }

  private Object cache(Object bean, String name) {
    if (types.marksOf(bean.getClass()).isEmpty() && !(bean instanceof Advised)) {
      return bean;
    }
    seen.add(name);
    ProxyLayers layers = ProxyLayers.of(bean, types);
    Object core = layers.core();
    if (layers.isCachedAlready() || types.marksOf(core.getClass()).isEmpty()) {
      return bean;
    }
    if (core instanceof Advised proxy && !proxy.getTargetSource().isStatic()) {
      // The targets of a scoped proxy are beans with caches of their own. One cache in front of
      // them all would give one request another's results.
      if (!(proxy.getTargetSource() instanceof AbstractBeanFactoryBasedTargetSource)) {
        uncached.hasChangingTarget(name);
      }
      return bean;
    }
    List<CacheOwner> owners = types
        .generatedAs(core.getClass())
        .map(type -> List.of(new CacheOwner(type, core)))
        .orElseGet(() -> wrappers.wrap(layers, name));
    if (owners.isEmpty()) {
      return bean;
    }
    owners.forEach(owner -> scope.obtain().adopt(owner.instance()));
    // Any question starts a cache, so that it is listed before its first call.
    owners.forEach(owner -> owner.type().handlesOf(owner.instance()).forEach(Memo::keepsStats));
    return proxies.expose(new CachedBean(core, owners), layers.proxies(), name);
  }
}
