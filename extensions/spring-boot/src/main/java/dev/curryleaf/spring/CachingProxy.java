package dev.curryleaf.spring;

import dev.curryleaf.spring.CachedBean.Route;
import dev.curryleaf.spring.CachedInvocation.LastStep;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.ProxyFactory;

/**
 * Configures the one proxy of a cached bean. The caches come after all advice, also advice that is
 * added later, so a hit skips none of it. Advice is matched against, and is shown, the user's class
 * and method: {@code within(Prices)} would not match {@code MemoizedPrices}.
 */
@SuppressWarnings("serial") // Neither caches nor wrappers are serialized.
final class CachingProxy extends ProxyFactory {
  private final CachedBean bean;
  private final Transactions transactions;
  private final Map<Method, List<Object>> chains = new ConcurrentHashMap<>();

  CachingProxy(CachedBean bean, Transactions transactions) {
    this.bean = bean;
    this.transactions = transactions;
    setTargetSource(bean);
  }

  CachedBean bean() {
    return bean;
  }

  /** The advice that a method of the user's class gets, in order. */
  List<Object> adviceOf(Method declared) {
    return super.getInterceptorsAndDynamicInterceptionAdvice(declared, bean.declaredClass());
  }

  @Override
  public List<Object> getInterceptorsAndDynamicInterceptionAdvice(
      Method method, @Nullable Class<?> targetClass) {
    List<Object> chain = chains.get(method);
    if (chain == null) {
      chain = bean.declaredMethod(method).map(this::chainOf).orElse(List.of());
      chains.put(method, chain);
    }
    return chain;
  }

  @Override
  protected void adviceChanged() {
    super.adviceChanged();
    chains.clear();
  }

  private List<Object> chainOf(Method declared) {
    Route route = bean.routeOf(declared);
    List<Object> advice = transactions.skipOnHits(adviceOf(declared), declared, bean, route);
    Class<?> declaredClass = bean.declaredClass();
    LastStep call = route::call;
    MethodInterceptor start = advice.isEmpty()
        ? invocation -> call.run(invocation.getArguments())
        : invocation -> new CachedInvocation(
                ((ProxyMethodInvocation) invocation).getProxy(),
                invocation.getThis(),
                declared,
                invocation.getArguments(),
                declaredClass,
                advice,
                call)
            .proceed();
    return List.of(start);
  }
}
