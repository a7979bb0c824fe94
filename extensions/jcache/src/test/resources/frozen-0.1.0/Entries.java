package dev.curryleaf.jcache;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javax.cache.Cache;
import javax.cache.CacheException;
import org.jspecify.annotations.Nullable;

/** A store's cache, connected on demand. Every fault is thrown. */
final class Entries {
  private static final int REMOVALS_PER_REQUEST = 500;

  private final Supplier<@Nullable Cache<? super String, Object>> connector;

  /** Callers share an attempt under way, so that they do not wait for its time-out in turn. */
  private final AtomicReference<@Nullable CompletableFuture<Cache<? super String, Object>>>
      connection = new AtomicReference<>();

  private volatile @Nullable Thread connecting;

  Entries(Supplier<@Nullable Cache<? super String, Object>> connector) {
    this.connector = connector;
  }

  @Nullable
  Object get(String key) {
    return cache().get(key);
  }

  void put(String key, Object value) {
    cache().put(key, value);
  }

  void remove(String key) {
    cache().remove(key);
  }

  void removeStartingWith(String prefix) {
    List<String> keys = List.copyOf(keysStartingWith(prefix));
    for (int from = 0; from < keys.size(); from += REMOVALS_PER_REQUEST) {
      int to = Math.min(from + REMOVALS_PER_REQUEST, keys.size());
      cache().removeAll(new HashSet<>(keys.subList(from, to)));
    }
  }

  Set<String> keysStartingWith(String prefix) {
    Set<String> keys = new HashSet<>();
    for (Cache.Entry<?, ?> entry : cache()) {
      // JCache lets an iterator give null for an entry that has just gone.
      if (entry != null && entry.getKey() instanceof String key && key.startsWith(prefix)) {
        keys.add(key);
      }
    }
    return keys;
  }

  private Cache<? super String, Object> cache() {
    if (Thread.currentThread().equals(connecting)) {
      throw new CacheException("connect uses the memoized method itself, before there is a cache");
    }
    while (true) {
      CompletableFuture<Cache<? super String, Object>> known = connection.get();
      if (known != null && !isLost(known)) {
        return await(known);
      }
      CompletableFuture<Cache<? super String, Object>> attempt = new CompletableFuture<>();
      if (connection.compareAndSet(known, attempt)) {
        return await(attempt.completeAsync(this::connect, Runnable::run));
      }
    }
  }

  private Cache<? super String, Object> connect() {
    Cache<? super String, Object> cache;
    connecting = Thread.currentThread();
    try {
      cache = connector.get();
    } finally {
      connecting = null;
    }
    if (cache == null) {
      throw new CacheException(
          "connect returned null; create the cache, or declare it in the provider's configuration");
    }
    return cache;
  }

  private static boolean isLost(CompletableFuture<Cache<? super String, Object>> attempt) {
    return attempt.isDone()
        && (attempt.isCompletedExceptionally() || attempt.join().isClosed());
  }

  private static Cache<? super String, Object> await(
      CompletableFuture<Cache<? super String, Object>> attempt) {
    try {
      return attempt.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof VirtualMachineError fatal) {
        throw fatal;
      }
      throw new CacheException("could not connect: " + e.getCause(), e.getCause());
    }
  }
}
