package dev.curryleaf.spring;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.spring.Contexts.start;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.Memoized;
import dev.curryleaf.memo.MemoScope;
import dev.curryleaf.micrometer.MemoMetrics;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.springframework.cache.Cache;
import org.springframework.cache.CacheManager;
import org.springframework.cache.support.NoOpCacheManager;
import org.springframework.context.annotation.Bean;

/**
 * The starter backs off, needs none of its optional dependencies, and shows only its own caches.
 */
final class AutoConfigurationTest {
  private static final String NAME = "dev.curryleaf.spring.AutoConfigurationTest.Tokens.token";

  static class Tokens {
    @Memoized(stats = true)
    Object token(String user) {
      return new Object();
    }
  }

  static class Own {
    @Bean
    static MemoScope ownScope() {
      return MemoScope.open(key -> key.equals("curryleaf.enabled") ? "false" : null);
    }

    @Bean
    MemoMetrics ownMetrics() {
      return new MemoMetrics();
    }

    @Bean
    CacheManager ownManager() {
      return new NoOpCacheManager();
    }
  }

  @Test
  void backsOff() {
    try (var context = start(Own.class, Tokens.class)) {
      Tokens tokens = context.getBean(Tokens.class);
      assertThat(tokens.token("a")).isNotSameInstanceAs(tokens.token("a"));
      assertThat(context.getBean(MemoMetrics.class))
          .isSameInstanceAs(context.getBean("ownMetrics"));
      assertThat(context.getBean(CacheManager.class)).isInstanceOf(NoOpCacheManager.class);
    }
  }

  @Test
  void actuatorAndMetricsSeeOneContextsBeans() {
    var registry = new SimpleMeterRegistry();
    try (var context = start(Tokens.class);
        var other = start(Tokens.class);
        var empty = start()) {
      context.getBean(MemoMetrics.class).bindTo(registry);
      context.getBean(Tokens.class).token("a");
      Object kept = other.getBean(Tokens.class).token("a");
      var size = registry
          .get("cache.size")
          .tags("cache", NAME, "cache.manager", "curryleaf")
          .gauge();
      assertThat(size.value()).isEqualTo(1.0);

      Cache cache = context.getBean(MemoCacheManager.class).getCache(NAME);
      assertThrows(UnsupportedOperationException.class, () -> cache.evict("a"));
      cache.clear();
      assertThat(size.value()).isEqualTo(0.0);
      assertThat(other.getBean(Tokens.class).token("a")).isSameInstanceAs(kept);
      assertThat(empty.getBean(MemoCacheManager.class).getCacheNames()).doesNotContain(NAME);
    }
    assertThat(registry.getMeters()).isEmpty();
  }

  /** Tells whether a bean is cached, in whatever class loader it is loaded. */
  public static final class Trial implements BooleanSupplier {
    public Trial() {}

    @Override
    public boolean getAsBoolean() {
      try (var context =
          start(setUp -> setUp.setClassLoader(getClass().getClassLoader()), Tokens.class)) {
        Tokens tokens = context.getBean(Tokens.class);
        return tokens.token("a").equals(tokens.token("a"));
      }
    }
  }

  @Test
  void worksWithoutTheOptionalDependencies() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.matches(".*(spring-tx|spring-jdbc|actuator|micrometer-core|aspectj|mockito).*")) {
        path.add(Path.of(entry).toUri().toURL());
      }
    }
    try (var loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      assertThat(loader.getResource("org/springframework/transaction/TransactionManager.class"))
          .isNull();
      var trial = loader.loadClass(Trial.class.getName()).getConstructor().newInstance();
      assertThat(((BooleanSupplier) trial).getAsBoolean()).isTrue();
    }
  }
}
