package dev.curryleaf.jcache;

import static com.google.common.truth.Truth.assertWithMessage;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Waits for what a provider's events or a probe in the background bring about. */
final class Eventually {
  private static final long MOST_NANOS = TimeUnit.SECONDS.toNanos(150);

  private Eventually() {}

  /** Takes a call of a cached method that returns another number each time it runs. */
  static void eventuallyHits(IntSupplier call) throws Exception {
    eventually("calls are hits", () -> {
      int first = call.getAsInt();
      return call.getAsInt() == first;
    });
  }

  static void eventually(String what, Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      assertWithMessage("waiting until %s", what)
          .that(System.nanoTime() - start)
          .isLessThan(MOST_NANOS);
      Thread.sleep(10);
    }
  }
}
