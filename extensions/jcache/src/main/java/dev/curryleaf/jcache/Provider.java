package dev.curryleaf.jcache;

import javax.cache.Cache;
import javax.cache.CacheManager;

/** What the caches of one {@link CacheManager} share: their threads, and news of an outage. */
final class Provider {
  static final int MOST_THREADS = 32;

  private static final WeakIdentityMap<Provider> BY_MANAGER = new WeakIdentityMap<>();

  final Workers workers = new Workers("curryleaf-jcache", MOST_THREADS);

  /** Set when any of its caches is late, and cleared when any answers a probe. */
  volatile boolean down;

  /** Until then, its client is still loading classes and opening connections. */
  volatile boolean hasAnswered;

  static Provider of(Cache<?, ?> cache) {
    CacheManager manager = cache.getCacheManager();
    return BY_MANAGER.computeIfAbsent(manager == null ? cache : manager, Provider::new);
  }
}
