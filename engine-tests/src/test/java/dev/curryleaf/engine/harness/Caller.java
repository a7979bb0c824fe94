package dev.curryleaf.engine.harness;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.ref.WeakReference;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A call on a thread of its own. Every wait here gives up rather than hang the build. */
public final class Caller {
  private static final long PATIENCE_SECONDS = Long.getLong("patience.seconds", 120);

  public final Thread thread;
  private final FutureTask<Object> task;

  public Caller(Callable<Object> call) {
    task = new FutureTask<>(call);
    thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
  }

  /** Starts a call, and returns once it is waiting for another thread's computation. */
  public static Caller waiting(Callable<Object> call) {
    Caller caller = new Caller(call);
    caller.untilAsleep();
    return caller;
  }

  public void untilAsleep() {
    until(() -> Threads.isWaitingInEngine(thread));
  }

  public static void until(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS)) {
        throw new AssertionError("it never happened");
      }
      LockSupport.parkNanos(50_000);
    }
  }

  public static void await(CountDownLatch latch) throws InterruptedException {
    assertThat(latch.await(PATIENCE_SECONDS, TimeUnit.SECONDS)).isTrue();
  }

  public static void untilCollected(WeakReference<?> reference) {
    until(() -> {
      System.gc();
      return reference.refersTo(null);
    });
  }

  public static <V> V result(Future<V> future) throws Exception {
    return future.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  public Object result() throws Exception {
    return result(task);
  }

  public Throwable failure() {
    return assertThrows(ExecutionException.class, this::result).getCause();
  }
}
