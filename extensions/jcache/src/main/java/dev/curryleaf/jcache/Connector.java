package dev.curryleaf.jcache;

import dev.curryleaf.memo.MemoMethod;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import javax.cache.CacheException;
import org.jspecify.annotations.Nullable;

/**
 * Connects one store on demand, and again when that failed or the cache has been closed. Its
 * provider is unknown until then, so it is the stores of one class that share bad news: after one
 * was slow to connect, the others connect in the background and their callers do not wait.
 */
final class Connector {
  private static final int MOST_THREADS = 8;

  private static final ClassValue<Kin> BY_STORE_CLASS = new ClassValue<>() {
    @Override
    protected Kin computeValue(Class<?> storeClass) {
      return new Kin();
    }
  };

  /** What the stores of one class share. */
  private static final class Kin {
    final Workers workers = new Workers("curryleaf-jcache-connect", MOST_THREADS);

    /** One at a time for a method, however many instances come and go during an outage. */
    final Set<MemoMethod> inBackground = ConcurrentHashMap.newKeySet();

    /** These stay doubtful when another method, perhaps on another server, has connected. */
    final Set<MemoMethod> slowMethods = ConcurrentHashMap.newKeySet();

    volatile boolean slow;
    volatile @Nullable Provider lastProvider;
  }

  private final Kin kin;
  private final MemoMethod method;
  private final JCacheOptions options;
  private final Callable<Connection> connect;

  /** Callers share an attempt under way, so that they do not wait for its time-out in turn. */
  private volatile @Nullable Request<Connection> attempt;

  private volatile @Nullable Thread connecting;

  Connector(
      Class<?> storeClass, MemoMethod method, JCacheOptions options, Callable<Connection> connect) {
    this.kin = BY_STORE_CLASS.get(storeClass);
    this.method = method;
    this.options = options;
    this.connect = connect;
  }

  /** For a read or a write, which the call can do without. */
  Connection unlessDoubtful() {
    Connection connection = current();
    if (connection != null) {
      return connection;
    }
    return isDoubtful() ? briefly() : insist();
  }

  /** Returns the open connection. Without one, it starts to connect and waits only a moment. */
  Connection briefly() {
    Connection connection = current();
    if (connection != null) {
      return connection;
    }
    if (kin.inBackground.add(method)) {
      Request<Connection> request = shareAttempt();
      request.whenOver(() -> kin.inBackground.remove(method));
      if (request.await(options.graceNanos())) {
        return connectionFrom(request);
      }
    }
    throw new CacheException("it is still connecting, in the background");
  }

  /** For a removal or a count, which always tries. */
  Connection insist() {
    Connection connection = current();
    if (connection != null) {
      return connection;
    }
    if (Thread.currentThread().equals(connecting)) {
      throw new CacheException("connect uses the memoized method itself, before there is a cache");
    }
    Request<Connection> request = shareAttempt();
    long limit = options.connectTimeoutNanos();
    boolean over = request.await(Math.max(limit - request.ageNanos(), shortestWait()));
    if (!over || (request.hasFailed() && request.ageNanos() >= options.slowFailureNanos())) {
      noteSlow(request);
    }
    if (!over) {
      throw new CacheException("connect has not returned within "
          + TimeUnit.NANOSECONDS.toMillis(limit) + " ms, and goes on in the background; if it needs"
          + " longer, set connectTimeout in the store's optionsFor");
    }
    return connectionFrom(request);
  }

  private static Connection connectionFrom(Request<Connection> request) {
    try {
      return request.result();
    } catch (CacheException e) {
      throw new CacheException("could not connect: " + e.getMessage(), e.getCause());
    }
  }

  private @Nullable Connection current() {
    Request<Connection> known = attempt;
    if (known == null || !known.isOver() || known.hasFailed()) {
      return null;
    }
    Connection connection = known.result();
    return connection.isClosed() ? null : connection;
  }

  private long shortestWait() {
    return Math.min(options.timeoutNanos(), options.connectTimeoutNanos());
  }

  private boolean isDoubtful() {
    Provider provider = kin.lastProvider;
    return kin.slow || kin.slowMethods.contains(method) || (provider != null && provider.down);
  }

  private void noteSlow(Request<Connection> request) {
    kin.slow = true;
    kin.slowMethods.add(method);
    // It may have succeeded just now, and found nothing to clear.
    if (request.isOver() && !request.hasFailed()) {
      noteSuccess(request.result());
    }
  }

  private void noteSuccess(Connection connection) {
    kin.lastProvider = connection.state.provider;
    kin.slow = false;
    kin.slowMethods.remove(method);
  }

  private synchronized Request<Connection> shareAttempt() {
    Request<Connection> known = attempt;
    if (known != null && (!known.isOver() || current() != null)) {
      return known;
    }
    Request<Connection> fresh = new Request<>(this::connectHere);
    fresh.whenOver(() -> {
      if (!fresh.hasFailed()) {
        noteSuccess(fresh.result());
      }
    });
    attempt = fresh;
    kin.workers.start(fresh);
    return fresh;
  }

  private Connection connectHere() throws Exception {
    connecting = Thread.currentThread();
    try {
      return connect.call();
    } finally {
      connecting = null;
    }
  }
}
