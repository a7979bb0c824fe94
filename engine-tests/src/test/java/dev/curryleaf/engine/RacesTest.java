package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.memo.MemoStats;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Threads use one cache as fast as they can. */
class RacesTest {
  @Test
  void maxSizeAndCountsHoldAfterThreadsRace() throws Exception {
    CachedMethod cached = memoized().maxSize(20).stats().create();
    List<Caller> callers = new ArrayList<>();
    for (int seed = 0; seed < 4; seed++) {
      Random random = new Random(seed);
      callers.add(new Caller(() -> {
        for (int i = 0; i < 50_000; i++) {
          int key = random.nextInt(60);
          assertThat(cached.get(key, k -> k)).isEqualTo(key);
        }
        return true;
      }));
    }
    for (Caller caller : callers) {
      caller.result();
    }
    int calls = cached.runs.get();
    assertThat(cached.size()).isEqualTo(20);
    assertThat(cached.stats()).isEqualTo(new MemoStats(200_000 - calls, calls, calls - 20));
  }

  @Test
  void threadsRacingDownAnAcyclicGraphSeeNoCycle() throws Exception {
    CachedMethod cached = memoized().create();
    cached.body = key ->
        (int) key < 2 ? 1L : (long) cached.get((int) key - 1) + (long) cached.get((int) key - 2);
    List<Caller> callers = new ArrayList<>();
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      callers.add(new Caller(() -> {
        for (int round = 0; round < 20_000; round++) {
          cached.invalidate(random.nextInt(12));
          cached.get(random.nextInt(12));
        }
        return cached.get(11);
      }));
    }
    for (Caller caller : callers) {
      assertThat(caller.result()).isEqualTo(144L);
    }
  }
}
