package dev.curryleaf.jcache;

import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A bounded number of daemon threads that may block in a provider. They end when idle. */
final class Workers {
  private static final long IDLE_SECONDS = 10;

  private final ThreadPoolExecutor pool;

  Workers(String name, int most) {
    pool = new ThreadPoolExecutor(
        most, most, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
          Thread thread = new Thread(null, task, name, 0, false);
          thread.setDaemon(true);
          thread.setContextClassLoader(null);
          return thread;
        });
    pool.allowCoreThreadTimeOut(true);
  }

  <T extends @Nullable Object> Request<T> start(Callable<T> task) {
    Request<T> request = new Request<>(task);
    start(request);
    return request;
  }

  void start(Request<?> request) {
    pool.execute(request);
  }

  /** Takes a request back if no thread has started it. */
  void withdraw(Request<?> request) {
    if (request.withdraw()) {
      pool.remove(request);
    }
  }
}
