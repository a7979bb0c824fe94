package dev.curryleaf.jcache;

import dev.curryleaf.jcache.FaultLog.Action;
import dev.curryleaf.memo.MemoKey;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes one store's results, through its near cache if it has one. It logs all faults.
 */
final class Results {
  private final Connector connector;
  private final JCacheOptions options;
  private final FaultLog log;
  private final LongSupplier clock;
  private final ValueFormat format;

  /** What stores have in common, apart from a class loader and a cache, to share a near cache. */
  private final Object identity;

  private volatile @Nullable NearOf near;

  private record NearOf(Connection connection, NearCache cache) {}

  /**
   * Serializes futures' values and then runs their callers' callbacks. Those may block, so they
   * stay off the threads that requests need; and a fork-join pool makes up for one that joins.
   */
  private static final class Callbacks {
    static final Executor POOL = new ForkJoinPool(
        Provider.MOST_THREADS,
        pool -> {
          ForkJoinWorkerThread thread =
              ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(pool);
          thread.setName("curryleaf-jcache-callback");
          return thread;
        },
        null,
        true);
  }

  Results(
      MemoKey anyKey,
      Connector connector,
      JCacheOptions options,
      FaultLog log,
      LongSupplier clock) {
    this.connector = connector;
    this.options = options;
    this.log = log;
    this.clock = clock;
    format = new ValueFormat(anyKey, options);
    identity = List.of(anyKey.method(), format.header, options.near == null ? "" : options.near);
  }

  @Nullable
  Object get(String key) {
    try {
      Connection connection = connector.unlessDoubtful();
      JCacheOptions.Near settings = options.near;
      return settings != null && connection.isListening()
          ? nearOf(connection, settings).get(key, () -> read(connection, key))
          : read(connection, key);
    } catch (RuntimeException fault) {
      log.warn(Action.READ, fault);
      return null;
    }
  }

  void put(String key, Object result) {
    try {
      Connection connection = connector.unlessDoubtful();
      try {
        connection.write(key, encode(connection, result));
      } finally {
        connection.state.nearCaches.drop(key);
      }
    } catch (RuntimeException fault) {
      log.warn(Action.WRITE, fault);
    }
  }

  CompletionStage<?> putAsync(String key, Object result) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    Executor callbacks = task -> Callbacks.POOL.execute(Request.withContextLoader(loader, task));
    return CompletableFuture.completedFuture(result)
        .thenComposeAsync(value -> startWrite(key, value), callbacks)
        .handleAsync(
            (done, fault) -> {
              if (fault != null) {
                Throwable cause = fault instanceof CompletionException ? fault.getCause() : null;
                log.warn(Action.WRITE, cause == null ? fault : cause);
              }
              return true;
            },
            callbacks);
  }

  private CompletableFuture<Void> startWrite(String key, Object result) {
    Connection connection = connector.briefly();
    return connection
        .writeAsync(key, encode(connection, result))
        .whenComplete((done, fault) -> connection.state.nearCaches.drop(key));
  }

  private @Nullable Object read(Connection connection, String key) {
    return format.decode(connection.read(key), new ShapeRecords(connection));
  }

  private Object encode(Connection connection, Object result) {
    connection.requireUp(); // An outage should not cost a serialization for each call.
    return format.encode(result, connection.state.storesByReference());
  }

  private NearCache nearOf(Connection connection, JCacheOptions.Near settings) {
    NearOf known = near;
    if (known == null || known.connection() != connection) {
      known = new NearOf(
          connection,
          connection.state.nearCaches.shared(
              format.loader, identity, () -> new NearCache(settings, clock)));
      near = known;
    }
    return known.cache();
  }
}
