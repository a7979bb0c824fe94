package dev.curryleaf.spring;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.spring.Contexts.start;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.Invalidates;
import dev.curryleaf.Memoized;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.context.support.SimpleThreadScope;

/** A bean that implements an interface with cached methods is wrapped, and keeps its types. */
final class InterfaceBeansTest {
  interface Source<K> {
    @Memoized
    int read(K key);

    @Invalidates("read")
    void write(K key);
  }

  interface Names {
    @Memoized
    String name(int id);
  }

  static class Both implements Source<String>, Names, Runnable {
    private int runs;

    @Override
    public int read(String key) {
      return ++runs;
    }

    @Override
    public void write(String key) {}

    @Override
    public String name(int id) {
      return "name " + ++runs;
    }

    @Override
    public void run() {
      runs = 100;
    }
  }

  record User(Both byClass, Source<String> byInterface, Runnable byOther) {}

  @Test
  void cachesEachInterfaceByWhicheverTypeItIsCalled() {
    try (var context = start(Both.class, User.class)) {
      User user = context.getBean(User.class);
      assertThat(user.byClass().read("a")).isEqualTo(1);
      assertThat(user.byInterface().read("a")).isEqualTo(1);
      assertThat(user.byClass().name(1)).isEqualTo("name 2");
      assertThat(user.byClass().name(1)).isEqualTo("name 2");

      user.byOther().run();
      user.byClass().write("a");
      assertThat(user.byInterface().read("a")).isEqualTo(101);

      BeanCaches.of(user.byClass(), MemoizedInterfaceBeansTest_Names.class)
          .nameCache()
          .invalidate(1);
      assertThat(user.byClass().name(1)).isEqualTo("name 102");
    }
  }

  @Test
  void beanCachesNamesWhatItCannotFind() {
    var thrown = assertThrows(
        IllegalArgumentException.class,
        () -> BeanCaches.of(new Both(), MemoizedInterfaceBeansTest_Names.class));
    assertThat(thrown).hasMessageThat().contains("MemoizedInterfaceBeansTest_Names caches this");
  }

  record Prefixed(String prefix, AtomicInteger runs) implements Names {
    @Override
    public String name(int id) {
      return prefix + runs.incrementAndGet();
    }
  }

  static class Made {
    final List<String> advised = new ArrayList<>();

    @Bean
    Names lambda() {
      var runs = new AtomicInteger();
      return id -> "name " + runs.incrementAndGet();
    }

    @Bean
    Names finalClass() {
      return new Prefixed("name ", new AtomicInteger());
    }

    @Bean
    Names withoutTarget() {
      var runs = new AtomicInteger();
      MethodInterceptor answer = call -> "name " + runs.incrementAndGet();
      return ProxyFactory.getProxy(Names.class, answer);
    }

    @Bean
    Names ownProxy() {
      var proxy = new ProxyFactory(new Both());
      proxy.addAdvice((MethodInterceptor) call -> {
        advised.add(call.getMethod().getName());
        return call.proceed();
      });
      return (Names) proxy.getProxy();
    }

    @Bean
    @Scope(value = "thread", proxyMode = ScopedProxyMode.INTERFACES)
    Names perThread() {
      String thread = Thread.currentThread().getName();
      return new Prefixed(thread, new AtomicInteger());
    }
  }

  @Test
  void cachesWhatBeanMethodsMake() {
    try (var context = start(
        setUp -> setUp.getBeanFactory().registerScope("thread", new SimpleThreadScope()),
        Made.class)) {
      for (String name : List.of("lambda", "finalClass", "withoutTarget", "ownProxy")) {
        Names names = context.getBean(name, Names.class);
        assertThat(List.of(names.name(1), names.name(2), names.name(1)))
            .containsExactly("name 1", "name 2", "name 1")
            .inOrder();
      }
      assertThat(context.getBean(Made.class).advised).containsExactly("name", "name", "name");

      Names perThread = context.getBean("perThread", Names.class);
      assertThat(perThread.name(1)).isEqualTo(perThread.name(1));
      var other = CompletableFuture.supplyAsync(
          () -> perThread.name(1), job -> new Thread(job, "other").start());
      assertThat(other.join()).isEqualTo("other1");
    }
  }
}
