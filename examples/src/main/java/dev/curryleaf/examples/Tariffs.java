package dev.curryleaf.examples;

import dev.curryleaf.Memoized;
import dev.curryleaf.jcache.JCacheStore;
import dev.curryleaf.memo.MemoMethod;
import java.util.function.Consumer;
import javax.cache.Cache;
import javax.cache.CacheManager;
import javax.cache.Caching;
import javax.cache.configuration.MutableConfiguration;

/**
 * Instances for one region share their results through JCache. The provider here is in-process;
 * with a networked one, the instances could be in different JVMs.
 */
class Tariffs {
  private final String server;
  private final String region;

  static final class ByRegion extends JCacheStore {
    @Override
    protected Cache<String, Object> connect(MemoMethod method) {
      return tariffs();
    }

    @Override
    protected String scopeOf(Object instance) {
      return ((Tariffs) instance).region;
    }

    private static synchronized Cache<String, Object> tariffs() {
      CacheManager manager = Caching.getCachingProvider().getCacheManager();
      Cache<String, Object> cache = manager.getCache("tariffs");
      return cache != null ? cache : manager.createCache("tariffs", new MutableConfiguration<>());
    }
  }

  Tariffs(String server, String region) {
    this.server = server;
    this.region = region;
  }

  @Memoized(store = ByRegion.class)
  String tariff(String goods) {
    return goods + " in " + region + ", worked out by " + server;
  }

  static void run(Consumer<String> out) {
    MemoizedTariffs a = new MemoizedTariffs("A", "EU");
    MemoizedTariffs b = new MemoizedTariffs("B", "EU");
    out.accept("A: " + a.tariff("tea"));
    out.accept("B: " + b.tariff("tea"));
    out.accept("C: " + new MemoizedTariffs("C", "US").tariff("tea"));
    a.tariffCache().invalidate("tea");
    out.accept("B, after A invalidates: " + b.tariff("tea"));
    b.tariffCache().clear();
  }
}
