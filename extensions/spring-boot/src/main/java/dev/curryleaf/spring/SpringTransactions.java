package dev.curryleaf.spring;

import dev.curryleaf.memo.Memo;
import dev.curryleaf.memo.MemoInterceptor;
import dev.curryleaf.spring.CachedBean.Route;
import dev.curryleaf.spring.CachedInvocation.LastStep;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.transaction.ConfigurableTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.interceptor.TransactionAttribute;
import org.springframework.transaction.interceptor.TransactionAttributeSource;
import org.springframework.transaction.interceptor.TransactionInterceptor;

/** Ties caches to the thread-bound transactions of spring-tx. */
final class SpringTransactions implements Transactions {
  private final OpenTransactions open = new OpenTransactions();

  @Override
  public void watchIfManager(Object bean) {
    if (bean instanceof PlatformTransactionManager
        && bean instanceof ConfigurableTransactionManager manager) {
      List<TransactionExecutionListener> listeners =
          new ArrayList<>(manager.getTransactionExecutionListeners());
      listeners.add(open);
      manager.setTransactionExecutionListeners(listeners);
    }
  }

  @Override
  public void follow(CachingProxy proxy, Object exposed) {
    for (CacheOwner owner : proxy.bean().owners()) {
      for (Memo handle : owner.type().handlesOf(owner.instance())) {
        MemoInterceptor.install(handle, cache -> {
          Method override = owner.type().overrideUsing(cache);
          if (override == null) {
            return new TransactionalCache(open, null, UnaryOperator.identity());
          }
          Route route = new Route(owner.instance(), override);
          proxy.bean().addCachedRoute(route);
          Method declared = AopUtils.getMostSpecificMethod(
              owner.type().originalOf(override), proxy.bean().declaredClass());
          return new TransactionalCache(
              open, route, refresh -> inItsTransaction(proxy, exposed, declared, refresh));
        });
      }
    }
  }

  private static LastStep inItsTransaction(
      CachingProxy proxy, Object exposed, Method declared, LastStep refresh) {
    CachedBean bean = proxy.bean();
    List<Object> transaction = proxy.adviceOf(declared).stream()
        .filter(TransactionInterceptor.class::isInstance)
        .toList();
    return arguments -> new CachedInvocation(
            exposed,
            bean.getTarget(),
            declared,
            arguments,
            bean.declaredClass(),
            transaction,
            refresh)
        .proceed();
  }

  @Override
  public List<Object> skipOnHits(
      List<Object> advice, Method declared, CachedBean bean, Route route) {
    // A gate calls the object twice on a miss, which would spoil a spy's count of calls.
    if (!bean.isCached(route) || isReactive(declared) || Mocks.isMockOrSpy(route.receiver())) {
      return advice;
    }
    List<Object> gated = new ArrayList<>(advice);
    for (int i = 0; i < gated.size(); i++) {
      if (gated.get(i) instanceof TransactionInterceptor transaction) {
        Optional<TransactionAttribute> attribute =
            attributeOf(transaction.getTransactionAttributeSource(), declared, bean);
        if (attribute.isPresent()) {
          gated.set(i, new TransactionGate(open, transaction, attribute.get(), route));
          break;
        }
      }
    }
    return gated;
  }

  private static Optional<TransactionAttribute> attributeOf(
      @Nullable TransactionAttributeSource source, Method method, CachedBean bean) {
    return Optional.ofNullable(source)
        .map(found -> found.getTransactionAttribute(method, bean.declaredClass()));
  }

  /** A publisher does its work at each subscription, so it needs its transaction on a hit too. */
  private static boolean isReactive(Method method) {
    Class<?> result = method.getReturnType();
    return !CompletionStage.class.isAssignableFrom(result)
        && ReactiveAdapterRegistry.getSharedInstance().getAdapter(result) != null;
  }
}
