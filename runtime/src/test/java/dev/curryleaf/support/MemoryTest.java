package dev.curryleaf.support;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.fixtures.MathsFn;
import dev.curryleaf.fixtures.MemoizedPrices;
import java.lang.ref.WeakReference;
import java.util.List;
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
    Cached cached = new Cached();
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
    List<MemoSpec> specs = List.of(
        Cached.spec(),
        Cached.spec().maxSize(20),
        Cached.spec().expireAfterAccess(20),
        Cached.spec().maxSize(20).expireAfterWrite(50));
    for (MemoSpec spec : specs) {
      Cached cached = new Cached(spec);
      AtomicLong now = new AtomicLong();
      cached.useClock(now::get);
      IntFunction<Object> keys = colliding ? i -> Triple.collidingString(i) : i -> i;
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
      assertThat(Innards.weight(cached)).isLessThan(500);
      cached.clear();
      assertThat(Innards.weight(cached)).isLessThan(15);
    }
  }

  @Test
  void methodWithoutKeyHasNoSlots() {
    MemoCache cache = MemoSpec.of("app.Things", "all").build();
    MemoEntry entry = new MemoEntry(0) {
      @Override
      protected Object[] arguments() {
        return new Object[] {};
      }
    };
    assertThat(cache.claim(entry)).isTrue();
    cache.complete(entry, "done");
    assertThat(cache.find()).isSameInstanceAs(entry);
    assertThat(cache.probe(0)).isSameInstanceAs(Table.NONE);
  }
}
