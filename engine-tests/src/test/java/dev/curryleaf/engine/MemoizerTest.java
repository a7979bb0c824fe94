package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.CollidingKeys.collidingString;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.function.Fns;
import dev.curryleaf.function.MemoFn0;
import dev.curryleaf.function.MemoFn1;
import dev.curryleaf.function.MemoFn2;
import dev.curryleaf.function.MemoFn3;
import dev.curryleaf.function.Memoizer;
import dev.curryleaf.memo.MemoCycleException;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What is particular to memoized functions. The tests of the promises also run on a Memoizer. */
class MemoizerTest {
  private final AtomicInteger runs = new AtomicInteger();

  @Test
  void eachArgumentIsPartOfTheKeyInItsPlace() {
    MemoFn3<Object, Object, Object, Integer> f =
        Memoizer.create().of((a, b, c) -> runs.incrementAndGet());
    assertThat(f.apply("Aa", "BB", null)).isEqualTo(1);
    assertThat(f.apply("BB", "Aa", null)).isEqualTo(2);
    assertThat(f.apply(null, "Aa", "BB")).isEqualTo(3);
    assertThat(f.apply("Aa", "BB", null)).isEqualTo(1);
    f.invalidate("Aa", "BB", null);
    f.invalidateIf((a, b, c) -> a == null && b.equals("Aa") && c.equals("BB"));
    f.put(1, 2, new int[] {3}, 70);
    assertThat(f.peek("BB", "Aa", null)).hasValue(2);
    assertThat(f.apply(1, 2, new int[] {3})).isEqualTo(70);
    assertThat(f.size()).isEqualTo(2);
  }

  @Test
  void manyCollidingPairsAreToldApart() {
    MemoFn2<String, String, Integer> f = Memoizer.create().of((a, b) -> runs.incrementAndGet());
    for (int i = 0; i < 2 * 900; i++) {
      assertThat(f.apply(collidingString(i % 30), collidingString(i / 30 % 30)))
          .isEqualTo(i % 900 + 1);
    }
  }

  @Test
  void functionWithoutArgumentsHasOneResult() {
    MemoFn0<Integer> f = Memoizer.create().of(() -> runs.incrementAndGet());
    assertThat(f.peek()).isEmpty();
    assertThat(List.of(f.get(), f.get())).containsExactly(1, 1);
    f.put(70);
    assertThat(f.get()).isEqualTo(70);
    f.invalidate();
    assertThat(f.get()).isEqualTo(2);
  }

  @Test
  void recursionComputesEachKeyOnceAndACycleIsRefused() {
    MemoFn2<Integer, Integer, Long> paths = Memoizer.create().recursive((self, x, y) -> {
      runs.incrementAndGet();
      return x == 0 || y == 0 ? 1L : self.apply(x - 1, y) + self.apply(x, y - 1);
    });
    assertThat(paths.apply(16, 16)).isEqualTo(601_080_390L);
    assertThat(runs.get()).isEqualTo(17 * 17 - 1);
    MemoFn1<Integer, Integer> loop = Memoizer.create().recursive((self, n) -> self.apply(1 - n));
    assertThrows(MemoCycleException.class, () -> loop.apply(0));
  }

  @Test
  void memoizerIsImmutableAndItsFunctionsShareNothing() {
    var plain = Memoizer.create();
    MemoFn1<Integer, Integer> bounded = plain.maxSize(1).of((Integer n) -> n);
    MemoFn1<Integer, Integer> unbounded = plain.of((Integer n) -> -n);
    for (int n = 0; n < 5; n++) {
      assertThat(bounded.apply(n) + unbounded.apply(n)).isEqualTo(0);
    }
    assertThat(List.of(bounded.size(), unbounded.size()))
        .containsExactly(1L, 5L)
        .inOrder();
  }

  @Test
  void refusesWhatTheProcessorWould() {
    var memoizer = Memoizer.create();
    Duration minute = Duration.ofMinutes(1);
    assertThrows(IllegalArgumentException.class, () -> memoizer.maxSize(0));
    assertThrows(IllegalArgumentException.class, () -> memoizer.expireAfterWrite(Duration.ZERO));
    assertThrows(
        IllegalArgumentException.class, () -> memoizer.expireAfterAccess(minute.negated()));
    assertThrows(
        IllegalArgumentException.class,
        () -> memoizer.refreshAfterWrite(minute).expireAfterWrite(minute).of(() -> 1));
    assertThrows(
        IllegalArgumentException.class,
        () -> memoizer.expireAfterWrite(minute).refreshAfterWrite(minute).of(() -> 1));
  }

  @Test
  void durationTooLongForNanosecondsIsForEver() {
    MemoFn0<Integer> f = Memoizer.create()
        .expireAfterWrite(Duration.ofSeconds(Long.MAX_VALUE))
        .of(() -> runs.incrementAndGet());
    assertThat(List.of(f.get(), f.get())).containsExactly(1, 1);
  }

  @Test
  void discardedFunctionFreesItsResults() {
    MemoFn0<Object> f = Memoizer.create().maxSize(1).stats().of(() -> new Object());
    var result = new WeakReference<>(f.get());
    f = null;
    Caller.untilCollected(result);
  }

  @Test
  void fnsMemoizeKeepsThePromises() {
    AtomicInteger calls = new AtomicInteger();
    Function<Object, Object> f =
        Fns.memoize((Object key) -> calls.incrementAndGet() == 1 ? null : calls.get());
    int[] key = {1};
    assertThat(f.apply(null)).isNull();
    assertThat(f.apply(key)).isEqualTo(2);
    key[0] = 2;
    assertThat(f.apply(null)).isNull();
    assertThat(f.apply(new int[] {1})).isEqualTo(2);
  }
}
