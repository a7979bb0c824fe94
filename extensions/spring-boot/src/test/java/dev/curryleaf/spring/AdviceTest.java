package dev.curryleaf.spring;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.spring.Contexts.start;
import static java.lang.annotation.RetentionPolicy.RUNTIME;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.Memoized;
import java.lang.annotation.Retention;
import java.util.ArrayList;
import java.util.List;
import org.aopalliance.intercept.MethodInterceptor;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.annotation.Pointcut;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.AbstractAdvisingBeanPostProcessor;
import org.springframework.aop.support.AopUtils;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.aop.support.annotation.AnnotationMatchingPointcut;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.EnableAspectJAutoProxy;
import org.springframework.context.annotation.Scope;

/** Advice applies to a cached bean as it did before, on hits too. */
final class AdviceTest {
  @Retention(RUNTIME)
  @interface Audited {
    String value();
  }

  @EnableAspectJAutoProxy(proxyTargetClass = true)
  static class ByClass {}

  @EnableAspectJAutoProxy
  static class ByInterface {}

  @Aspect
  static class Audit {
    final List<String> seen = new ArrayList<>();

    @Before("within(dev.curryleaf.spring.AdviceTest.Prices)")
    void within(JoinPoint call) {
      seen.add("within " + call.getSignature().getDeclaringType().getSimpleName());
    }

    @Before(value = "@within(audited)", argNames = "audited")
    void onClass(Audited audited) {
      seen.add(audited.value());
    }

    @Before(value = "@annotation(audited)", argNames = "audited")
    void onMethod(Audited audited) {
      seen.add(audited.value());
    }

    @Before("execution(* dev.curryleaf.spring.AdviceTest.Rates.*(..))")
    void onInterface() {
      seen.add("rates");
    }
  }

  interface Quotes {
    int quote(String item);
  }

  @Audited("class")
  @Scope("prototype")
  static class Prices implements Quotes {
    private int runs;

    @Override
    @Audited("method")
    @Memoized
    public int quote(String item) {
      return ++runs;
    }
  }

  @Test
  void pointcutsOnTheUsersClassStillMatch() {
    try (var context = start(ByClass.class, Audit.class, Prices.class)) {
      List<String> seen = context.getBean(Audit.class).seen;
      for (int instance = 0; instance < 2; instance++) {
        var prices = context.getBean(MemoizedAdviceTest_Prices.class);
        for (int call = 0; call < 2; call++) {
          seen.clear();
          assertThat(prices.quote("tea")).isEqualTo(1);
          assertThat(prices.quoteCache().size()).isEqualTo(1);
          assertThat(seen).containsExactly("within Prices", "class", "method");
        }
      }
    }
  }

  @Aspect
  static class ByTarget {
    @Pointcut("@target(dev.curryleaf.spring.AdviceTest.Audited)")
    void audited() {}

    @Before("execution(* quote(..)) && audited()")
    void guard() {}
  }

  @Aspect
  static class ByBoundTarget {
    @Before(value = "execution(* quote(..)) && @target(audited)", argNames = "audited")
    void guard(Audited audited) {}
  }

  @ParameterizedTest
  @ValueSource(classes = {ByTarget.class, ByBoundTarget.class})
  void aspectThatWouldBeSkippedIsRefused(Class<?> aspect) {
    try (var context = start(ByClass.class, aspect, Prices.class)) {
      var thrown = assertThrows(BeanCreationException.class, () -> context.getBean(Prices.class));
      assertThat(thrown).hasMessageThat().contains("use @within in the pointcut");
    }
  }

  @Test
  void jdkProxyIsCachedAndReachesItsHandle() {
    try (var context = start(ByInterface.class, Audit.class, Prices.class)) {
      Quotes quotes = context.getBean(Quotes.class);
      assertThat(AopUtils.isJdkDynamicProxy(quotes)).isTrue();
      assertThat(quotes.quote("tea") + quotes.quote("tea")).isEqualTo(2);
      BeanCaches.of(quotes, MemoizedAdviceTest_Prices.class).quoteCache().clear();
      assertThat(quotes.quote("tea")).isEqualTo(2);
      assertThat(context.getBean(Audit.class).seen).contains("method");
    }
  }

  interface Rates {
    @Memoized
    int rate(String currency);
  }

  @Audited("class")
  static class CountingRates implements Rates {
    private int runs;

    @Override
    public int rate(String currency) {
      return ++runs;
    }
  }

  /** Adds its advice to the end of an existing proxy's, as method validation does. */
  @SuppressWarnings("serial")
  static class LateAdvice extends AbstractAdvisingBeanPostProcessor {
    int calls;

    LateAdvice() {
      MethodInterceptor count = call -> {
        calls++;
        return call.proceed();
      };
      advisor =
          new DefaultPointcutAdvisor(new AnnotationMatchingPointcut(Audited.class, true), count);
    }
  }

  @Test
  void hitOnAnInterfaceRunsAspectsAndAdviceAddedLater() {
    try (var context = start(ByClass.class, Audit.class, LateAdvice.class, CountingRates.class)) {
      Rates rates = context.getBean(CountingRates.class);
      assertThat(rates.rate("EUR") + rates.rate("EUR")).isEqualTo(2);
      assertThat(context.getBean(Audit.class).seen)
          .containsExactly("rates", "class", "rates", "class");
      assertThat(context.getBean(LateAdvice.class).calls).isEqualTo(2);
    }
  }

  static class WrappedByHand {
    @Bean
    Rates rates() {
      return MemoizedAdviceTest_Rates.wrap(new CountingRates());
    }
  }

  @Test
  void wrapperMadeByHandCanBeAdvised() {
    try (var context = start(ByClass.class, Audit.class, WrappedByHand.class)) {
      Rates rates = context.getBean(Rates.class);
      assertThat(rates.rate("EUR") + rates.rate("EUR")).isEqualTo(2);
      BeanCaches.of(rates, MemoizedAdviceTest_Rates.class).rateCache().clear();
      assertThat(rates.rate("EUR")).isEqualTo(2);
      assertThat(context.getBean(Audit.class).seen).containsExactly("rates", "rates", "rates");
    }
  }

  static class Hen extends CountingRates {
    @Autowired
    Egg egg;
  }

  @Audited("egg")
  static class Egg {
    @Autowired
    Hen hen;

    @Autowired
    Egg self;

    @Memoized
    Object lay(String key) {
      return new Object();
    }
  }

  @Test
  void beansInACycleShareOneProxy() {
    try (var context = start(ByClass.class, Audit.class, Hen.class, Egg.class)) {
      Egg egg = context.getBean(Egg.class);
      Egg behindProxy = BeanCaches.of(egg, MemoizedAdviceTest_Egg.class);
      assertThat(behindProxy.hen).isSameInstanceAs(context.getBean(Hen.class));
      assertThat(behindProxy.hen.rate("EUR") + behindProxy.hen.rate("EUR")).isEqualTo(2);
      assertThat(behindProxy.self.lay("a")).isSameInstanceAs(egg.lay("a"));
      assertThat(context.getBean(Audit.class).seen).containsAtLeast("egg", "egg");
    }
  }
}
