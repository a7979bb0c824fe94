package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.CollidingKeys.collidingString;
import static dev.curryleaf.engine.harness.Declaration.memoized;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.ObjectGraph;
import dev.curryleaf.engine.harness.Pause;
import dev.curryleaf.engine.samples.MathsFn;
import dev.curryleaf.engine.samples.MemoizedPrices;
import dev.curryleaf.support.MemoNode;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Promise 8, and what else a cache must let go of. */
class MemoryTest {
  @Test
  void discardedInstanceFreesItsCache() throws Exception {
    var prices = new MemoizedPrices(1);
    var result = new WeakReference<>(prices.unit(7));
    var instance = new WeakReference<>(prices);
    System.gc();
    assertThat(result.get()).isSameInstanceAs(prices.unit(7));
    prices = null;
    Caller.untilCollected(instance);
    Caller.untilCollected(result);
  }

  @Test
  void argumentThatIsNotKeyIsNotKept() {
    Object trace = new Object();
    var reference = new WeakReference<>(trace);
    assertThat(MathsFn.largest(List.of(41, 42), trace)).isEqualTo(42);
    trace = null;
    Caller.untilCollected(reference);
  }

  @Test
  void finishedThreadIsNotKept() throws Exception {
    CachedMethod cached = memoized().create();
    Caller caller = new Caller(() -> cached.get("k"));
    caller.result();
    var thread = new WeakReference<>(caller.thread);
    caller = null;
    Caller.untilCollected(thread);
    assertThat(cached.size()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void nothingGrowsUnderCallsInvalidationsAndFailures(boolean colliding) throws Exception {
    List<Declaration> declarations = List.of(
        memoized(),
        memoized().maxSize(20),
        memoized().expireAfterAccess(20),
        memoized().maxSize(20).expireAfterWrite(50));
    for (Declaration declaration : declarations) {
      CachedMethod cached = declaration.create();
      AtomicLong now = new AtomicLong();
      cached.useClock(now::get);
      long empty = ObjectGraph.weight(cached.handle());
      IntFunction<Object> keys = colliding ? i -> collidingString(i) : i -> i;
      for (int i = 0; i < 5_000; i++) {
        now.incrementAndGet();
        Object key = keys.apply(i);
        if (i % 3 == 0) {
          assertThrows(NumberFormatException.class, () -> cached.get(key, k -> Long.valueOf("x")));
        } else {
          cached.get(key, k -> true);
        }
        cached.invalidate(keys.apply(i - 40));
      }
      assertThat(ObjectGraph.weight(cached.handle())).isLessThan(empty + 500);
      cached.clear();
      assertThat(ObjectGraph.weight(cached.handle())).isLessThan(empty + 10);
    }
  }

  @Test
  void methodWithoutKeyHasNoSlots() {
    MathsFn.banner();
    assertThat(ObjectGraph.of(MathsFn.bannerCache()).stream()
            .filter(part -> part instanceof MemoNode[] slots && slots.length > 1))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"result", "failure", "interrupt", "cycle"})
  void waitThatIsOverLeavesNothingBehind(String ending) throws Exception {
    CachedMethod cached = memoized().interruptible().create();
    waitOnce(cached, ending).forEach(Caller::untilCollected);
    assertThat(cached.size()).isEqualTo(0);
  }

  /** Returns the two threads and the key. */
  private static List<WeakReference<?>> waitOnce(CachedMethod cached, String ending)
      throws Exception {
    Object key = new Object();
    Pause pause = new Pause();
    Caller first = pause.computing(cached, key, k -> switch (ending) {
      case "failure" -> throw new IOException();
      case "cycle" -> cached.get("outer");
      default -> true;
    });
    Caller waiter = Caller.waiting(() -> cached.get("outer", k -> cached.get(key)));
    if (ending.equals("interrupt")) {
      waiter.thread.interrupt();
      waiter.failure();
    }
    pause.release();
    first.thread.join();
    waiter.thread.join();
    cached.invalidate(key);
    cached.invalidate("outer");
    return List.of(
        new WeakReference<>(first.thread),
        new WeakReference<>(waiter.thread),
        new WeakReference<>(key));
  }

  @Test
  void clearEmptiesAVeryLargeCache() throws Exception {
    CachedMethod cached = memoized().create();
    int[] keys = new Random(1).ints().distinct().limit(200_000).toArray();
    for (int key : keys) {
      cached.get(key);
    }
    cached.clear();
    assertThat(cached.size()).isEqualTo(0);
    for (int key : keys) {
      cached.get(key);
    }
    assertThat(cached.runs.get()).isEqualTo(2 * keys.length);
  }
}
