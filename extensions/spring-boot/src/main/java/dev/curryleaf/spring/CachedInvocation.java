package dev.curryleaf.spring;

import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ReflectiveMethodInvocation;

/** A call on its way through advice, whose last step can be chosen and changed. */
final class CachedInvocation extends ReflectiveMethodInvocation {
  /** What runs after the advice. */
  interface LastStep {
    @Nullable
    Object run(Object[] arguments) throws Throwable;
  }

  private final Class<?> declaredClass;
  private LastStep lastStep;

  CachedInvocation(
      Object proxy,
      @Nullable Object target,
      Method method,
      Object[] arguments,
      Class<?> declaredClass,
      List<Object> advice,
      LastStep lastStep) {
    super(proxy, target, method, arguments, declaredClass, advice);
    this.declaredClass = declaredClass;
    this.lastStep = lastStep;
  }

  /** The same method, called afresh with other arguments and advice. */
  CachedInvocation with(Object[] otherArguments, List<Object> advice, LastStep step) {
    return new CachedInvocation(proxy, target, method, otherArguments, declaredClass, advice, step);
  }

  /** Runs the remaining advice, and then the given step in place of the usual one. */
  @Nullable
  Object proceedTo(LastStep step) throws Throwable {
    lastStep = step;
    return proceed();
  }

  @Override
  protected @Nullable Object invokeJoinpoint() throws Throwable {
    return lastStep.run(arguments);
  }
}
