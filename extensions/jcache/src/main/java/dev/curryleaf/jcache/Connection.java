package dev.curryleaf.jcache;

import dev.curryleaf.jcache.FaultLog.Action;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import javax.cache.Cache;
import javax.cache.CacheException;
import org.jspecify.annotations.Nullable;

/**
 * Sends one store's requests to its cache, on the provider's threads, and waits for each no longer
 * than the store's limit. Every fault is thrown.
 */
final class Connection {
  private static final String PROBE_KEY = ValueFormat.FORMAT_2 + "probe";

  final CacheState state;
  final Cache<? super String, Object> cache;
  private final JCacheOptions options;
  private final FaultLog log;

  /** When connecting began. The provider's first answer shares that time limit. */
  private final long began;

  /** May block in the provider. */
  Connection(Cache<? super String, Object> cache, JCacheOptions options, FaultLog log, long began) {
    this.cache = cache;
    this.options = options;
    this.log = log;
    this.began = began;
    state = CacheState.of(cache);
    if (isUp() && options.near != null) {
      state.nearCaches.listen(cache, log);
    }
  }

  boolean isClosed() {
    return cache.isClosed();
  }

  @Nullable
  Object read(String key) {
    requireUp();
    if (state.lateWrites.contains(key)) {
      return null;
    }
    // Redisson's get never returns if its codec cannot read the value, whereas getAll throws.
    Request<@Nullable Object> request = start(() -> cache.getAll(Set.of(key)).get(key));
    if (request.await(limitNanos())) {
      return resultOf(request);
    }
    CacheException late = giveUp(request);
    state.health.probe(() -> removeIfStuck(key, request), options.timeoutNanos(), 0);
    throw late;
  }

  /** If the cache answers while a read still hangs, it is the value that is at fault. */
  private void removeIfStuck(String key, Request<?> read) {
    if (cache.containsKey(key) && !read.isWithdrawn() && !read.isOver()) {
      cache.remove(key);
    }
  }

  void write(String key, Object value) {
    Request<Boolean> request = startWrite(key, value);
    request.await(limitNanos());
    endWrite(key, request);
  }

  /** The future completes on one of the provider's threads or the JDK's timer. */
  CompletableFuture<Void> writeAsync(String key, Object value) {
    Request<Boolean> request = startWrite(key, value);
    CompletableFuture<Boolean> overOrLate = new CompletableFuture<>();
    request.whenOver(() -> overOrLate.complete(true));
    return overOrLate
        .completeOnTimeout(false, limitNanos(), TimeUnit.NANOSECONDS)
        .thenRun(() -> endWrite(key, request));
  }

  private Request<Boolean> startWrite(String key, Object value) {
    return start(() -> {
      cache.put(key, value);
      return true;
    });
  }

  /** A late write could land after an invalidation, so it is hidden until it has been undone. */
  private void endWrite(String key, Request<Boolean> request) {
    if (request.isOver()) {
      resultOf(request);
      return;
    }
    CacheException late = giveUp(request);
    if (!request.isWithdrawn()) {
      state.lateWrites.add(key);
      request.whenOver(() -> start(() -> takeBack(key)));
    }
    throw late;
  }

  private boolean takeBack(String key) {
    try {
      return cache.remove(key);
    } catch (RuntimeException e) {
      log.warn(Action.TAKE_BACK, e);
      return false;
    } finally {
      state.lateWrites.remove(key);
    }
  }

  /** Sends a request even during an outage. */
  <T extends @Nullable Object> T call(Callable<T> task) {
    return call(task, () -> 0);
  }

  /** Sends a series of requests, and waits as long as {@code progress} keeps changing. */
  <T extends @Nullable Object> T call(Callable<T> task, LongSupplier progress) {
    long before = progress.getAsLong();
    Request<T> request = start(task);
    while (!request.await(limitNanos())) {
      long now = progress.getAsLong();
      if (now == before) {
        throw giveUp(request);
      }
      before = now;
    }
    if (request.hasFailed() && progress.getAsLong() > 0) {
      return request.result(); // It was long, which says nothing against the cache.
    }
    return resultOf(request);
  }

  /** Whether other JVMs' changes are being heard. If not, it tries again in the background. */
  boolean isListening() {
    if (state.nearCaches.isListening()) {
      return true;
    }
    if (state.health.isUp() && state.nearCaches.takeTurnToListen()) {
      start(() -> state.nearCaches.listen(cache, log));
    }
    return false;
  }

  void requireUp() {
    if (!isUp()) {
      throw new CacheException("its provider was late, so calls do without it until it answers");
    }
  }

  private boolean isUp() {
    if (!state.health.isUp()) {
      state.health.probe(
          () -> cache.containsKey(PROBE_KEY), options.timeoutNanos(), options.graceNanos());
    }
    return state.health.isUp();
  }

  private <T extends @Nullable Object> Request<T> start(Callable<T> task) {
    return state.provider.workers.start(task);
  }

  private long limitNanos() {
    long limit = options.timeoutNanos();
    return state.provider.hasAnswered
        ? limit
        : Math.max(limit, options.connectTimeoutNanos() - (System.nanoTime() - began));
  }

  private <T extends @Nullable Object> T resultOf(Request<T> request) {
    if (request.hasFailed()) {
      if (request.ageNanos() >= options.slowFailureNanos()) {
        state.health.wasLate();
      }
    } else if (!state.provider.hasAnswered) {
      state.provider.hasAnswered = true;
    }
    return request.result();
  }

  private CacheException giveUp(Request<?> request) {
    state.provider.workers.withdraw(request);
    state.health.wasLate();
    return new CacheException("no answer within "
        + TimeUnit.NANOSECONDS.toMillis(options.timeoutNanos())
        + " ms; if the provider needs longer, set timeout in the store's optionsFor");
  }
}
