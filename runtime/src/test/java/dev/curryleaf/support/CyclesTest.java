package dev.curryleaf.support;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.memo.MemoCycleException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Promise 3: recursion works, and a key that needs itself is refused. */
class CyclesTest {
  private final Cached cached = new Cached();

  @AfterEach
  void nothingStaysOnRecord() {
    Innards.assertNoWaits();
  }

  @Test
  void recursionSurvivesGrowthAndEviction() throws Exception {
    Cached tiny = new Cached(Cached.spec().maxSize(2));
    for (Cached sum : List.of(cached, tiny)) {
      sum.body = key -> key.equals(0) ? 0 : (int) key + (int) sum.get((int) key - 1);
      assertThat(sum.get(300)).isEqualTo(300 * 301 / 2);
    }
    assertThat(tiny.size()).isEqualTo(2);
  }

  @Test
  void keyThatNeedsItselfNamesTheMethodAndIsNotStuck() throws Exception {
    cached.body = key -> cached.get(1 - (int) key);
    Throwable thrown = new Caller(() -> cached.get(0)).failure();
    assertThat(thrown).isInstanceOf(MemoCycleException.class);
    assertThat(thrown)
        .hasMessageThat()
        .startsWith("app.Things.load(java.lang.Object) needs its own result");
    assertThat(cached.get(0, key -> "free")).isEqualTo("free");
  }

  @Test
  void methodMayCatchItsOwnCycle() throws Exception {
    cached.body =
        key -> assertThrows(MemoCycleException.class, () -> cached.get(key)).getClass();
    assertThat(new Caller(() -> cached.get(0)).result()).isEqualTo(MemoCycleException.class);
    assertThat(cached.size()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8})
  void ringOfThreadsAndCachesIsRefused(int size) {
    List<Cached> ring = IntStream.range(0, size)
        .mapToObj(i -> new Cached(MemoSpec.of("app.Ring", "m" + i, "int")))
        .toList();
    CountDownLatch all = new CountDownLatch(size);
    for (int i = 0; i < size; i++) {
      Cached next = ring.get((i + 1) % size);
      ring.get(i).body = key -> {
        all.countDown();
        Caller.await(all);
        return next.get(key);
      };
    }
    for (Caller caller :
        ring.stream().map(each -> new Caller(() -> each.get(0))).toList()) {
      Throwable thrown = caller.failure();
      assertThat(thrown).isInstanceOf(MemoCycleException.class);
      assertThat(thrown).hasMessageThat().contains("m0");
      assertThat(thrown).hasMessageThat().contains("m" + (size - 1));
    }
  }

  @Test
  void cycleThroughAnInvalidatedKeyIsStillSeen() throws Exception {
    Pause pause = new Pause();
    Caller first = pause.computing(cached, "a", key -> cached.get("b"));
    Caller second = Caller.waiting(() -> cached.get("b", key -> cached.get("a")));
    cached.invalidate("a");
    pause.release();
    assertThat(first.failure()).isInstanceOf(MemoCycleException.class);
    assertThat(second.failure()).isInstanceOf(MemoCycleException.class);
  }

  @Test
  void keyThatInvalidatedItselfMayBeComputedAgain() throws Exception {
    Object result = cached.get("k", key -> {
      cached.invalidate(key);
      return "outer of " + cached.get(key, k -> "inner");
    });
    assertThat(result).isEqualTo("outer of inner");
    assertThat(cached.get("k")).isEqualTo("inner");
  }

  @Test
  void threadsRacingDownAnAcyclicGraphSeeNoCycle() throws Exception {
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
