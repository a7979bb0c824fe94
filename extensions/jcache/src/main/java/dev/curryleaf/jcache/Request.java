package dev.curryleaf.jcache;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import javax.cache.CacheException;
import org.jspecify.annotations.Nullable;

/**
 * A task that runs on another thread, with its caller's context class loader, so that the caller
 * can stop waiting for it. It is never interrupted: that would close a provider's files.
 */
final class Request<T extends @Nullable Object> implements Runnable {
  /** Taken by whichever comes first, running or withdrawing. */
  private final AtomicReference<@Nullable Runnable> unclaimed;

  // Waiting on the future instead could run a fork-join pool's other tasks in the caller.
  private final CountDownLatch over = new CountDownLatch(1);
  private final CompletableFuture<T> outcome = new CompletableFuture<>();
  private final long created = System.nanoTime();
  private volatile @Nullable Throwable failure;
  private volatile boolean withdrawn;

  Request(Callable<T> task) {
    unclaimed = new AtomicReference<>(withContextLoader(
        Thread.currentThread().getContextClassLoader(), () -> {
          try {
            outcome.complete(task.call());
          } catch (Throwable thrown) {
            // Providers let checked exceptions and errors out of their deserializers.
            failure = thrown;
            outcome.completeExceptionally(thrown);
          } finally {
            over.countDown();
          }
        }));
  }

  /** Makes a task see its caller's context class loader, wherever it runs. */
  static Runnable withContextLoader(@Nullable ClassLoader callers, Runnable task) {
    return () -> {
      Thread thread = Thread.currentThread();
      ClassLoader own = thread.getContextClassLoader();
      thread.setContextClassLoader(callers);
      try {
        task.run();
      } finally {
        thread.setContextClassLoader(own);
      }
    };
  }

  @Override
  public void run() {
    Runnable task = unclaimed.getAndSet(null);
    if (task != null) {
      task.run();
    }
  }

  /** Keeps it from starting, and returns whether that was in time. */
  boolean withdraw() {
    withdrawn = unclaimed.getAndSet(null) != null;
    return withdrawn;
  }

  boolean isWithdrawn() {
    return withdrawn;
  }

  /** Returns whether it is over. An interrupt does not end the wait, and is kept for the caller. */
  boolean await(long nanos) {
    long start = System.nanoTime();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return over.await(nanos - (System.nanoTime() - start), TimeUnit.NANOSECONDS) || isOver();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  boolean isOver() {
    return outcome.isDone();
  }

  boolean hasFailed() {
    return outcome.isCompletedExceptionally();
  }

  long ageNanos() {
    return System.nanoTime() - created;
  }

  /** Runs an action when the task has ended either way: on its thread, or now if it already has. */
  @SuppressWarnings("FutureReturnValueIgnored") // The actions handle their own faults.
  void whenOver(Runnable action) {
    outcome.whenComplete((value, thrown) -> action.run());
  }

  /** Returns the value of a request that is over, or throws its failure. */
  T result() {
    Throwable thrown = failure;
    if (thrown instanceof StackOverflowError) {
      throw new CacheException("the value is nested too deep; flatten it");
    }
    if (thrown != null) {
      throw new CacheException(thrown.toString(), thrown);
    }
    return outcome.join();
  }
}
