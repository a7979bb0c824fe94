package dev.curryleaf.jcache;

import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.cache.Cache;
import javax.cache.configuration.Configuration;

/** What all stores in this JVM know of one {@link Cache}. It does not keep that cache alive. */
final class CacheState {
  private static final WeakIdentityMap<CacheState> BY_CACHE = new WeakIdentityMap<>();

  final Provider provider;
  final NearCaches nearCaches = new NearCaches();
  final Health health;

  /** The keys of writes that their callers gave up on, and that may yet land. */
  final Queue<String> lateWrites = new ConcurrentLinkedQueue<>();

  /** By class name, the shape that the cache has on record for format 1 values. */
  final Map<String, Object> formatOneShapes = new ConcurrentHashMap<>();

  private volatile boolean examined;
  private volatile boolean byReference;

  private CacheState(Provider provider) {
    this.provider = provider;
    // Events may have been lost during an outage.
    health = new Health(provider, () -> nearCaches.dropStartingWith(""));
  }

  /** May block in the provider. */
  static CacheState of(Cache<? super String, Object> cache) {
    Provider provider = Provider.of(cache);
    CacheState state = BY_CACHE.computeIfAbsent(cache, () -> new CacheState(provider));
    if (!state.examined) {
      state.byReference = claimsToStoreByReference(cache) && givesBackTheSameObject(cache);
      state.examined = true;
    }
    return state;
  }

  /** Whether the cache holds the very objects that it is given. */
  boolean storesByReference() {
    return byReference;
  }

  @SuppressWarnings("unchecked") // A class literal has no type arguments.
  private static <K> boolean claimsToStoreByReference(Cache<K, Object> cache) {
    Configuration<K, Object> configuration = cache.getConfiguration(Configuration.class);
    return configuration != null && !configuration.isStoreByValue();
  }

  /** A provider across a network may accept that setting and ignore it. */
  private static boolean givesBackTheSameObject(Cache<? super String, Object> cache) {
    String key = ValueFormat.FORMAT_2 + "trial:" + UUID.randomUUID();
    int[] trial = {};
    cache.put(key, trial);
    return cache.getAndRemove(key) == trial;
  }
}
