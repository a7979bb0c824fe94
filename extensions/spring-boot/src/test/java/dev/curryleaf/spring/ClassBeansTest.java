package dev.curryleaf.spring;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.spring.Contexts.start;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import dev.curryleaf.Memoized;
import java.lang.annotation.Retention;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Lookup;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Profile;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.context.event.EventListener;
import org.springframework.context.support.SimpleThreadScope;
import org.springframework.stereotype.Component;

/** A bean of a class with cached methods keeps its definition. */
final class ClassBeansTest {
  @Retention(RUNTIME)
  @Qualifier
  @interface Region {
    String value();
  }

  static class Counter {
    private int runs;

    @Memoized
    int count(String key) {
      return ++runs;
    }

    int countTwice(String key) {
      return count(key) + count(key);
    }
  }

  @Component("first")
  @Primary
  static class First extends Counter {}

  @Region("eu")
  static class European extends Counter {}

  @Region("us")
  @Scope(value = "thread", proxyMode = ScopedProxyMode.TARGET_CLASS)
  static class American extends Counter {}

  @Profile("never")
  static class Absent extends Counter {}

  @Scope("prototype")
  static class Fresh extends Counter {}

  record User(
      Counter primary,
      @Region("eu") Counter eu,
      @Region("us") Counter us) {}

  @Test
  void cachesSelfCallsWithoutAProxy() {
    try (var context = start(Counter.class)) {
      Counter counter = context.getBean(Counter.class);
      assertThat(counter.countTwice("a")).isEqualTo(2);
      assertThat(AopUtils.isAopProxy(counter)).isFalse();
      context.getBean(MemoizedClassBeansTest_Counter.class).countCache().invalidate("a");
      assertThat(counter.count("a")).isEqualTo(2);
    }
  }

  @Test
  void keepsNamePrimaryQualifiersProfileAndScope() {
    try (var context = start(
        setUp -> setUp.getBeanFactory().registerScope("thread", new SimpleThreadScope()),
        First.class,
        European.class,
        American.class,
        Absent.class,
        Fresh.class,
        User.class)) {
      User user = context.getBean(User.class);
      assertThat(user.primary()).isSameInstanceAs(context.getBean("first"));
      assertThat(user.eu()).isInstanceOf(European.class);
      assertThat(context.getBeanNamesForType(Absent.class)).isEmpty();
      assertThat(context.getBeansWithAnnotation(Primary.class).keySet()).containsExactly("first");
      for (Counter counter : List.of(user.primary(), user.eu(), user.us())) {
        assertThat(List.of(counter.count("a"), counter.count("b"), counter.count("a")))
            .containsExactly(1, 2, 1)
            .inOrder();
      }
      assertThat(CompletableFuture.supplyAsync(
                  () -> user.us().count("b"), job -> new Thread(job).start())
              .join())
          .isEqualTo(1);

      assertThat(context.getBean(Fresh.class).countTwice("a")).isEqualTo(2);
      assertThat(context.getBean(Fresh.class).count("b")).isEqualTo(1);
    }
  }

  static class Greeter extends Counter {
    final String greeting;
    final List<String> heard = new ArrayList<>();

    Greeter() {
      greeting = "wrong constructor";
    }

    @Autowired
    Greeter(@Value("#{'hello'}") String greeting) {
      this.greeting = greeting;
    }

    @EventListener
    void hear(String event) {
      heard.add(event);
    }
  }

  @Configuration
  @Import(Greeter.class)
  static class Settings extends Counter {
    @Bean
    StringBuilder text() {
      return new StringBuilder();
    }

    @Bean
    static Integer number() {
      return 7;
    }
  }

  @Test
  void cachesImportedAndConfigurationClasses() {
    try (var context = start(Settings.class)) {
      Greeter greeter = context.getBean(Greeter.class);
      context.publishEvent("opened");
      assertThat(greeter.greeting).isEqualTo("hello");
      assertThat(greeter.heard).containsExactly("opened");
      assertThat(greeter.countTwice("a")).isEqualTo(2);

      Settings settings = context.getBean(Settings.class);
      assertThat(settings.countTwice("a")).isEqualTo(2);
      assertThat(settings.text()).isSameInstanceAs(context.getBean("text"));
      assertThat(context.getBean("number")).isEqualTo(7);
    }
  }

  static class Lazy {
    @Memoized
    Object property() {
      return new Object();
    }
  }

  @Test
  void cachesALazyProperty() {
    try (var context = start(Lazy.class)) {
      Lazy lazy = context.getBean(Lazy.class);
      assertThat(lazy.property()).isSameInstanceAs(lazy.property());
    }
  }

  abstract static class Maker {
    @Lookup
    abstract Fresh make();

    @Memoized
    Fresh madeFor(String key) {
      return make();
    }
  }

  @Test
  void cachesAnAbstractBeanWithLookupMethods() {
    try (var context = start(Maker.class, Fresh.class)) {
      Maker maker = context.getBean(Maker.class);
      assertThat(maker.madeFor("a")).isSameInstanceAs(maker.madeFor("a"));
      assertThat(maker.madeFor("a")).isNotSameInstanceAs(maker.madeFor("b"));
    }
  }
}
