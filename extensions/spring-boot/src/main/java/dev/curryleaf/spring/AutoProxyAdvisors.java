package dev.curryleaf.spring;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.TargetSource;
import org.springframework.aop.config.AopConfigUtils;
import org.springframework.aop.framework.ProxyConfig;
import org.springframework.aop.framework.autoproxy.AbstractAutoProxyCreator;
import org.springframework.beans.factory.HierarchicalBeanFactory;
import org.springframework.util.ReflectionUtils;

/**
 * Asks Spring's auto-proxy creator what advice a class would get. It offers that question only to
 * its subclasses, hence the reflection.
 */
final class AutoProxyAdvisors {
  private static final Method IS_INFRASTRUCTURE = method("isInfrastructureClass", Class.class);
  private static final Method SHOULD_SKIP = method("shouldSkip", Class.class, String.class);
  private static final Method ADVISORS =
      method("getAdvicesAndAdvisorsForBean", Class.class, String.class, TargetSource.class);

  private final HierarchicalBeanFactory factory;

  AutoProxyAdvisors(HierarchicalBeanFactory factory) {
    this.factory = factory;
  }

  List<Advisor> advisorsFor(Class<?> type, String beanName) {
    AbstractAutoProxyCreator creator = creator().orElse(null);
    if (creator == null
        || Objects.equals(ask(creator, IS_INFRASTRUCTURE, type), true)
        || Objects.equals(ask(creator, SHOULD_SKIP, type, beanName), true)) {
      return List.of();
    }
    return ask(creator, ADVISORS, type, beanName, null) instanceof Object[] advisors
        ? Arrays.stream(advisors).map(Advisor.class::cast).toList()
        : List.of();
  }

  /** Whether {@code AopContext.currentProxy()} is to work. */
  boolean exposesProxies() {
    return creator().filter(ProxyConfig::isExposeProxy).isPresent();
  }

  private Optional<AbstractAutoProxyCreator> creator() {
    String name = AopConfigUtils.AUTO_PROXY_CREATOR_BEAN_NAME;
    return factory.containsLocalBean(name)
            && factory.getBean(name) instanceof AbstractAutoProxyCreator creator
        ? Optional.of(creator)
        : Optional.empty();
  }

  private static @Nullable Object ask(Object creator, Method method, @Nullable Object... values) {
    return ReflectionUtils.invokeMethod(method, creator, values);
  }

  private static Method method(String name, Class<?>... parameters) {
    Method method = Objects.requireNonNull(
        ReflectionUtils.findMethod(AbstractAutoProxyCreator.class, name, parameters),
        "This version of Spring has no AbstractAutoProxyCreator." + name);
    ReflectionUtils.makeAccessible(method);
    return method;
  }
}
