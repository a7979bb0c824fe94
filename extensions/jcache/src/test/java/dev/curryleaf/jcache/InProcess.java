package dev.curryleaf.jcache;

import com.github.benmanes.caffeine.jcache.spi.CaffeineCachingProvider;
import java.util.function.Supplier;
import javax.cache.Cache;
import javax.cache.CacheManager;
import javax.cache.configuration.MutableConfiguration;
import javax.cache.spi.CachingProvider;
import org.ehcache.jsr107.EhcacheCachingProvider;

/** The providers that need no server. */
enum InProcess {
  CAFFEINE(CaffeineCachingProvider::new),
  EHCACHE(EhcacheCachingProvider::new);

  @SuppressWarnings("ImmutableEnumChecker") // A constructor.
  private final Supplier<CachingProvider> provider;

  InProcess(Supplier<CachingProvider> provider) {
    this.provider = provider;
  }

  /** A cache that stores by value, from a manager of its own. */
  Cache<String, Object> newCache() {
    return newCache(getClass().getClassLoader(), true);
  }

  Cache<String, Object> newCache(ClassLoader loader, boolean byValue) {
    CachingProvider fresh = provider.get();
    return create(fresh.getCacheManager(fresh.getDefaultURI(), loader), "results", byValue);
  }

  static Cache<String, Object> create(CacheManager manager, String name, boolean byValue) {
    return manager.createCache(
        name,
        new MutableConfiguration<String, Object>()
            .setTypes(String.class, Object.class)
            .setStoreByValue(byValue));
  }
}
