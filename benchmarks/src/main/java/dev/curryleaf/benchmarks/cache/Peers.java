package dev.curryleaf.benchmarks.cache;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.caffeine.CaffeineCacheManager;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** The other caches, each in its best ordinary form. */
final class Peers {
  private Peers() {}

  /** A service as Spring caches it. */
  @EnableCaching
  public static class Service {
    @Cacheable("ofInt")
    public String ofInt(int id) {
      return Work.ofInt(id);
    }

    @Cacheable("ofPair")
    public String ofPair(String sku, int count) {
      return Work.ofPair(sku, count);
    }
  }

  /** Reads first, since {@code computeIfAbsent} can lock even on a hit. */
  static <K, V> V get(ConcurrentHashMap<K, V> map, K key, Function<K, V> compute) {
    V known = map.get(key);
    return known != null ? known : map.computeIfAbsent(key, compute);
  }

  static <K, V> LoadingCache<K, V> guava(
      CacheBuilder<Object, Object> builder, Function<K, V> compute) {
    return builder.build(CacheLoader.<K, V>from(compute::apply));
  }

  static Service spring() {
    return spring(Service.class, new ConcurrentMapCacheManager());
  }

  static Service spring(Caffeine<Object, Object> builder) {
    var manager = new CaffeineCacheManager();
    manager.setCaffeine(builder);
    return spring(Service.class, manager);
  }

  static <T> T spring(Class<T> service, CacheManager manager) {
    var context = new AnnotationConfigApplicationContext();
    context.registerBean(CacheManager.class, () -> manager);
    context.register(service);
    context.refresh();
    return context.getBean(service);
  }
}
