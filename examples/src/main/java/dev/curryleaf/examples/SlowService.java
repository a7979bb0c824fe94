package dev.curryleaf.examples;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Eight callers ask a slow service at once, and it is called once. */
final class SlowService {
  private static final int CALLERS = 8;

  private SlowService() {}

  static void run(Consumer<String> out) {
    AtomicInteger requests = new AtomicInteger();
    MemoizedForecasts forecasts = MemoizedForecasts.wrap(city -> {
      requests.incrementAndGet();
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
      return "rain in " + city;
    });

    ExecutorService callers = Executors.newFixedThreadPool(CALLERS);
    List<CompletableFuture<String>> answers = Stream.generate(
            () -> CompletableFuture.supplyAsync(() -> forecasts.tomorrow("Bergen"), callers))
        .limit(CALLERS)
        .toList();
    callers.shutdown();
    out.accept(CALLERS + " callers heard "
        + answers.stream().map(CompletableFuture::join).distinct().toList());
    out.accept(
        "Requests: " + requests + ", hits: " + forecasts.tomorrowCache().stats().hits());

    forecasts.tomorrowCache().invalidate("Bergen");
    out.accept("After invalidate: " + forecasts.tomorrow("Bergen") + ", requests: " + requests);
  }
}
