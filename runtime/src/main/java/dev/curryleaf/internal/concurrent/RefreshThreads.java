package dev.curryleaf.internal.concurrent;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandles;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Where refreshes run unless a cache is given an executor: on virtual threads if the JDK has them,
 * else on daemon threads. The pool bounds how many run and how many wait, and rejects the rest.
 *
 * <p>Threads inherit no thread-locals. They end soon after their last task, since before JDK 24 a
 * thread holds on to the class loaders of the code that started it.
 */
public final class RefreshThreads {
  private static final String NAME = "curryleaf-refresh";
  private static final int VIRTUAL_THREADS = 64;
  private static final int PLATFORM_THREADS = 8;
  private static final int MAX_WAITING = 1_024;
  private static final long IDLE_MILLIS = 100;
  private static final Executor POOL = newPool();

  private RefreshThreads() {}

  /**
   * Initializes this class, which a hit with little stack left might fail to. It starts nothing.
   */
  public static void prepare() {}

  /** Runs the task with the caller's context class loader. Returns false if too many wait. */
  public static boolean offer(Runnable task) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    try {
      POOL.execute(() -> runWith(loader, task));
      return true;
    } catch (RejectedExecutionException full) {
      return false;
    }
  }

  private static void runWith(@Nullable ClassLoader loader, Runnable task) {
    Thread.currentThread().setContextClassLoader(loader);
    try {
      task.run();
    } finally {
      Thread.currentThread().setContextClassLoader(null);
    }
  }

  private static Executor newPool() {
    ThreadFactory virtual = virtualThreads();
    int threads = virtual == null ? PLATFORM_THREADS : VIRTUAL_THREADS;
    ThreadPoolExecutor pool = new ThreadPoolExecutor(
        threads,
        threads,
        IDLE_MILLIS,
        TimeUnit.MILLISECONDS,
        new LinkedBlockingQueue<>(MAX_WAITING),
        virtual == null ? RefreshThreads::newDaemon : virtual);
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }

  private static Thread newDaemon(Runnable work) {
    Thread thread = new Thread(null, work, NAME, 0, false);
    thread.setDaemon(true);
    return thread;
  }

  /** Links to {@code Thread.ofVirtual()} by name, as this jar is compiled for JDK 17. */
  private static @Nullable ThreadFactory virtualThreads() {
    try {
      MethodHandles.Lookup jdk = MethodHandles.publicLookup();
      Class<?> type = jdk.findClass("java.lang.Thread$Builder$OfVirtual");
      Object builder =
          jdk.findStatic(Thread.class, "ofVirtual", methodType(type)).invoke();
      builder = jdk.findVirtual(type, "name", methodType(type, String.class)).invoke(builder, NAME);
      builder = jdk.findVirtual(
              type, "inheritInheritableThreadLocals", methodType(type, boolean.class))
          .invoke(builder, false);
      return (ThreadFactory)
          jdk.findVirtual(type, "factory", methodType(ThreadFactory.class)).invoke(builder);
    } catch (Throwable absentOrPreview) {
      return null;
    }
  }
}
