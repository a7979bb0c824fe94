package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.ObjectGraph;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** An {@code invalidateIf} whose test is held up while the cache is busy. */
class SlowInvalidationTest {
  private static final int KEYS = 50_000;

  private final CompletableFuture<Boolean> testing = new CompletableFuture<>();
  private final CompletableFuture<Boolean> released = new CompletableFuture<>();

  @Test
  void holdsBoundedMemoryAndStillTestsEveryKey() throws Exception {
    CachedMethod cached = memoized().maxSize(100).create();
    cached.get(0);
    Caller invalidating = new Caller(() -> {
      cached.invalidateIf(key -> {
        testing.complete(true);
        return released.join() && (Integer) key % 2 == 0;
      });
      return true;
    });
    testing.join();
    for (int key = 1; key < KEYS; key++) {
      cached.get(key);
    }
    assertThat(ObjectGraph.weight(cached.handle())).isLessThan(KEYS / 2);

    released.complete(true);
    invalidating.result();
    assertThat(cached.get(KEYS - 1, key -> "again")).isNotEqualTo("again");
    assertThat(cached.get(KEYS - 2, key -> "again")).isEqualTo("again");
  }
}
