package dev.curryleaf.support;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A call on a thread of its own. Every wait here gives up rather than hang the build. */
final class Caller {
  private static final long PATIENCE_SECONDS = 30;

  final Thread thread;
  private final FutureTask<Object> task;

  Caller(Callable<Object> call) {
    task = new FutureTask<>(call);
    thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
  }

  /** Starts a call, and returns once it is waiting for another thread's computation. */
  static Caller waiting(Callable<Object> call) {
    Caller caller = new Caller(call);
    caller.untilAsleep();
    return caller;
  }

  void untilAsleep() {
    until(() -> thread.getState() == Thread.State.TIMED_WAITING && isIn(Waits.class));
  }

  static void until(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS)) {
        throw new AssertionError("it never happened");
      }
      Thread.onSpinWait();
    }
  }

  static void await(CountDownLatch latch) throws InterruptedException {
    assertThat(latch.await(PATIENCE_SECONDS, TimeUnit.SECONDS)).isTrue();
  }

  static void untilCollected(WeakReference<?> reference) {
    until(() -> {
      System.gc();
      return reference.refersTo(null);
    });
  }

  Object result() throws Exception {
    return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  Throwable failure() {
    return assertThrows(ExecutionException.class, this::result).getCause();
  }

  private boolean isIn(Class<?> type) {
    return Arrays.stream(thread.getStackTrace())
        .anyMatch(frame -> frame.getClassName().equals(type.getName()));
  }
}
