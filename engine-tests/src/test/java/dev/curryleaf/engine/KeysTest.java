package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Pause;
import dev.curryleaf.engine.samples.MemoizedTriples;
import dev.curryleaf.function.Fns;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Promise 1: what makes two keys the same. */
class KeysTest {
  private final CachedMethod cached = memoized().create();

  static Stream<Supplier<Object>> arrays() {
    return Stream.of(
        () -> new int[] {1},
        () -> new long[] {1},
        () -> new byte[] {1},
        () -> new char[] {1},
        () -> new short[] {1},
        () -> new double[] {Double.NaN},
        () -> new float[] {Float.NaN},
        () -> new boolean[] {true},
        () -> new String[] {"a"});
  }

  @ParameterizedTest
  @MethodSource("arrays")
  void arraysCompareByContentAndAreCopiedAtEveryDepth(Supplier<Object> fresh) throws Exception {
    Object inner = fresh.get();
    Object blank = java.lang.reflect.Array.newInstance(inner.getClass().getComponentType(), 1);
    assertThat(cached.get(inner)).isEqualTo(1);
    assertThat(cached.get(new Object[] {null, inner})).isEqualTo(2);
    System.arraycopy(blank, 0, inner, 0, 1);
    assertThat(cached.get(fresh.get())).isEqualTo(1);
    assertThat(cached.get(new Object[] {null, fresh.get()})).isEqualTo(2);
    assertThat(cached.get(inner)).isEqualTo(3);
  }

  @Test
  void equalObjectsAreOneKey() throws Exception {
    assertThat(cached.get(List.of(1))).isEqualTo(1);
    assertThat(cached.get(new ArrayList<>(List.of(1)))).isEqualTo(1);
    assertThat(cached.get(1)).isEqualTo(2);
    assertThat(cached.get(1L)).isEqualTo(3);
  }

  @Test
  void floatingPointComparesAsDoubleEqualsDoes() {
    var triple = new MemoizedTriples();
    assertThat(triple.get(0, Double.NaN, "")).isEqualTo(1);
    assertThat(triple.get(0, Double.longBitsToDouble(0x7FF8000000000001L), "")).isEqualTo(1);
    assertThat(triple.get(0, 0.0, "")).isEqualTo(2);
    assertThat(triple.get(0, -0.0, "")).isEqualTo(3);
  }

  @Test
  void nullIsAKeyAndAResult() throws Exception {
    cached.body = key -> null;
    assertThat(cached.get(null)).isNull();
    assertThat(cached.get(null)).isNull();
    assertThat(cached.get(0, key -> "same hash")).isEqualTo("same hash");
    assertThat(cached.runs.get()).isEqualTo(2);
  }

  @Test
  void skippedNullReachesWaitersButIsNotKept() throws Exception {
    CachedMethod skipping = memoized().skipNulls().create();
    Pause pause = new Pause();
    Caller first = pause.computing(skipping, "k", key -> null);
    Caller waiter = Caller.waiting(() -> skipping.get("k"));
    pause.release();
    assertThat(first.result()).isNull();
    assertThat(waiter.result()).isNull();
    assertThat(skipping.size()).isEqualTo(0);
    assertThat(skipping.get("k")).isEqualTo(2);
    assertThat(skipping.get("k")).isEqualTo(2);
  }

  @Test
  void memoizedFunctionKeepsThePromises() {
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
