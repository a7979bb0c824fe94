package dev.curryleaf.engine.forked;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Declaration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;

/** Starts no thread until a refresh is due, and exits although that refresh never ends. */
final class StalledRefresh {
  static final List<Declaration> DECLARATIONS =
      List.of(memoized().refreshAfterWrite(10).maxSize(5));

  private StalledRefresh() {}

  public static void main(String[] args) throws Exception {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    CachedMethod cached = DECLARATIONS.get(0).create();
    AtomicLong now = new AtomicLong();
    cached.useClock(now::get);
    for (int key = 0; key < 100; key++) {
      cached.get(key / 2);
    }
    assertThat(before).containsAtLeastElementsIn(Thread.getAllStackTraces().keySet());

    now.set(10);
    CountDownLatch started = new CountDownLatch(1);
    cached.get(49, key -> {
      started.countDown();
      return new CompletableFuture<>().get();
    });
    Caller.await(started);
  }
}
