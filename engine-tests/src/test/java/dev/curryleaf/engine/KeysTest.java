package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Combinations;
import dev.curryleaf.engine.harness.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Promise 1: what makes two keys the same. */
@ParameterizedClass
@MethodSource(Combinations.OF_VALUES)
class KeysTest {
  private final CachedMethod cached;

  KeysTest(Declaration declaration) {
    cached = declaration.create();
  }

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
  void nullIsAKeyAndAResult() throws Exception {
    cached.body = key -> null;
    assertThat(cached.get(null)).isNull();
    assertThat(cached.get(null)).isNull();
    assertThat(cached.get(0, key -> "same hash")).isEqualTo("same hash");
    assertThat(cached.runs.get()).isEqualTo(2);
  }
}
