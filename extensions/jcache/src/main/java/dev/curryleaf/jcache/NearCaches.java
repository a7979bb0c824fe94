package dev.curryleaf.jcache;

import dev.curryleaf.jcache.FaultLog.Action;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.cache.Cache;
import javax.cache.configuration.CacheEntryListenerConfiguration;
import javax.cache.configuration.FactoryBuilder;
import javax.cache.configuration.MutableCacheEntryListenerConfiguration;
import javax.cache.event.CacheEntryCreatedListener;
import javax.cache.event.CacheEntryEvent;
import javax.cache.event.CacheEntryExpiredListener;
import javax.cache.event.CacheEntryRemovedListener;
import javax.cache.event.CacheEntryUpdatedListener;
import org.jspecify.annotations.Nullable;

/**
 * The near caches in front of one cache, and the one listener that tells them of its changes. It is
 * their stores that keep them alive, so a cache that outlives an application does not keep it.
 */
final class NearCaches {
  /** An event for a key that starts with this drops the key that follows. */
  static final String KEY_SIGNAL = ValueFormat.FORMAT_2 + "drop:";

  /** An event for a key that starts with this drops all keys that start with what follows. */
  static final String PREFIX_SIGNAL = ValueFormat.FORMAT_2 + "drop-all:";

  private static final long BETWEEN_TRIES_NANOS = TimeUnit.SECONDS.toNanos(5);

  /** By class loader, then by all else that stores must have in common to share results. */
  private final WeakIdentityMap<Map<Object, WeakReference<NearCache>>> byLoader =
      new WeakIdentityMap<>();

  private final List<WeakReference<NearCache>> all = new CopyOnWriteArrayList<>();
  private final Lock registering = new ReentrantLock();
  private final AtomicLong lastTry = new AtomicLong(System.nanoTime() - BETWEEN_TRIES_NANOS);
  private volatile boolean listening;

  /** Returns the near cache of the stores with this loader and identity, creating it if need be. */
  synchronized NearCache shared(
      @Nullable ClassLoader loader, Object identity, Supplier<NearCache> factory) {
    Map<Object, WeakReference<NearCache>> known =
        byLoader.computeIfAbsent(loader == null ? this : loader, HashMap::new);
    WeakReference<NearCache> reference = known.get(identity);
    NearCache near = reference == null ? null : reference.get();
    if (near == null) {
      near = factory.get();
      reference = new WeakReference<>(near);
      known.put(identity, reference);
      all.removeIf(other -> other.refersTo(null));
      all.add(reference);
    }
    return near;
  }

  void drop(String key) {
    forEach(near -> near.drop(key));
  }

  void dropStartingWith(String prefix) {
    forEach(near -> near.dropStartingWith(prefix));
  }

  private void forEach(Consumer<NearCache> action) {
    for (WeakReference<NearCache> reference : all) {
      NearCache near = reference.get();
      if (near != null) {
        action.accept(near);
      }
    }
  }

  boolean isListening() {
    return listening;
  }

  boolean takeTurnToListen() {
    long last = lastTry.get();
    long now = System.nanoTime();
    return now - last >= BETWEEN_TRIES_NANOS && lastTry.compareAndSet(last, now);
  }

  /** Registers the listener unless that is done or under way. It may block in the provider. */
  <K> boolean listen(Cache<K, Object> cache, FaultLog log) {
    if (!listening && registering.tryLock()) {
      try {
        listening = listening || register(cache, log);
      } finally {
        registering.unlock();
      }
    }
    return listening;
  }

  private <K> boolean register(Cache<K, Object> cache, FaultLog log) {
    // Not synchronous, or each write would wait for every JVM, alive or not.
    CacheEntryListenerConfiguration<K, Object> configuration =
        new MutableCacheEntryListenerConfiguration<>(
            new FactoryBuilder.SingletonFactory<>(new Listener<K>()), null, false, false);
    try {
      cache.registerCacheEntryListener(configuration);
      return true;
    } catch (RuntimeException e) {
      try {
        cache.deregisterCacheEntryListener(configuration); // Part of it may have worked.
      } catch (RuntimeException again) {
        if (again != e) {
          e.addSuppressed(again);
        }
      }
      log.warn(Action.LISTEN, e);
      return false;
    }
  }

  /** Creation counts too: the entry that a near cache copied may have been evicted in silence. */
  private final class Listener<K>
      implements CacheEntryCreatedListener<K, Object>,
          CacheEntryUpdatedListener<K, Object>,
          CacheEntryRemovedListener<K, Object>,
          CacheEntryExpiredListener<K, Object> {
    @Override
    public void onCreated(Iterable<CacheEntryEvent<? extends K, ?>> events) {
      hear(events);
    }

    @Override
    public void onUpdated(Iterable<CacheEntryEvent<? extends K, ?>> events) {
      hear(events);
    }

    @Override
    public void onRemoved(Iterable<CacheEntryEvent<? extends K, ?>> events) {
      hear(events);
    }

    @Override
    public void onExpired(Iterable<CacheEntryEvent<? extends K, ?>> events) {
      hear(events);
    }

    private void hear(Iterable<CacheEntryEvent<? extends K, ?>> events) {
      for (CacheEntryEvent<?, ?> event : events) {
        if (event.getKey() instanceof String key) {
          if (key.startsWith(PREFIX_SIGNAL)) {
            dropStartingWith(key.substring(PREFIX_SIGNAL.length()));
          } else {
            drop(key.startsWith(KEY_SIGNAL) ? key.substring(KEY_SIGNAL.length()) : key);
          }
        }
      }
    }
  }
}
