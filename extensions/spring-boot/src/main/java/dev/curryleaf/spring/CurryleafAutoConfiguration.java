package dev.curryleaf.spring;

import static org.springframework.beans.factory.config.BeanDefinition.ROLE_INFRASTRUCTURE;

import dev.curryleaf.memo.MemoScope;
import dev.curryleaf.micrometer.MemoMetrics;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.Objects;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.DependsOn;
import org.springframework.context.annotation.Role;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * Caches the {@code @Memoized} methods of every bean, with settings from the {@code Environment}.
 * The context's {@link MemoScope} bean lists the caches.
 *
 * <p>Boot finds this class by itself. Without Boot's auto-configuration, {@code @Import} it.
 */
@AutoConfiguration
public final class CurryleafAutoConfiguration {
  CurryleafAutoConfiguration() {}

  // The methods are static because Spring makes post-processors, and what they need, before it can
  // make a configuration class.

  @Bean
  @Role(ROLE_INFRASTRUCTURE)
  static CachedTypes curryleafTypes() {
    return new CachedTypes();
  }

  @Bean
  @Role(ROLE_INFRASTRUCTURE)
  static UncachedBeans curryleafUncachedBeans(CachedTypes types) {
    return new UncachedBeans(types);
  }

  @Bean
  static SubclassSwapper curryleafSubclassSwapper(
      ConfigurableListableBeanFactory factory, CachedTypes types, UncachedBeans uncached) {
    return new SubclassSwapper(types, uncached, loaderOf(factory));
  }

  /** The static settings are lent before this, and so before any bean can use a static cache. */
  @Bean
  @DependsOn("curryleafStaticSettings")
  static CachingPostProcessor curryleafPostProcessor(
      ConfigurableListableBeanFactory factory, CachedTypes types, UncachedBeans uncached) {
    uncached.checkNativeImage();
    return new CachingPostProcessor(factory, types, uncached);
  }

  @Bean
  @Role(ROLE_INFRASTRUCTURE)
  static EnvironmentSettings curryleafSettings(ConfigurableEnvironment environment) {
    return new EnvironmentSettings(environment);
  }

  @Bean
  @Role(ROLE_INFRASTRUCTURE)
  @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
  static MemoScope curryleafScope(EnvironmentSettings settings) {
    return MemoScope.open(settings::get);
  }

  @Bean
  @Role(ROLE_INFRASTRUCTURE)
  static StaticSettings curryleafStaticSettings(EnvironmentSettings settings) {
    return StaticSettings.lend(settings);
  }

  @Bean
  static CacheNames curryleafCacheNames(
      ConfigurableListableBeanFactory factory, CachedTypes types) {
    return new CacheNames(types, loaderOf(factory));
  }

  @Bean
  static SettingsCheck curryleafSettingsCheck(
      EnvironmentSettings settings, MemoScope scope, CachedTypes types, CacheNames names) {
    return new SettingsCheck(settings, scope, types, names);
  }

  @Bean
  static VisibleCaches curryleafVisibleCaches(MemoScope scope, CacheNames names) {
    return new VisibleCaches(scope, names);
  }

  private static ClassLoader loaderOf(ConfigurableListableBeanFactory factory) {
    return Objects.requireNonNullElse(
        factory.getBeanClassLoader(), CurryleafAutoConfiguration.class.getClassLoader());
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(MeterBinder.class)
  static class Metrics {
    /** Has the tags of Boot's own cache meters, as Prometheus wants one set for each meter name. */
    @Bean
    @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
    MemoMetrics curryleafMetrics(VisibleCaches caches) {
      return new MemoMetrics(
          caches::watch,
          memo -> Tags.of("cache.manager", MemoCacheManager.TAG, "name", memo.name()));
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(Endpoint.class)
  static class Actuator {
    /** No default candidate, so that injection and Boot's conditions pass over it. */
    @Bean(name = MemoCacheManager.NAME, defaultCandidate = false)
    MemoCacheManager curryleafCacheManager(VisibleCaches caches) {
      return new MemoCacheManager(caches);
    }

    @Bean
    @ConditionalOnMissingClass({
      "org.springframework.boot.actuate.cache.CachesEndpoint",
      "org.springframework.boot.cache.actuate.endpoint.CachesEndpoint"
    })
    MemoCachesEndpoint curryleafCachesEndpoint(VisibleCaches caches) {
      return new MemoCachesEndpoint(new MemoCacheManager(caches));
    }
  }
}
