package app;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

final class Main {
  static void run() {
    assertThat(SumsFn.add(1).apply(2)).isEqualTo(3);
    assertThat(SumsFn.add(1, 2).apply(3)).isEqualTo(6);
    assertThat(SumsFn.add(1L).apply(2L)).isEqualTo(3L);
    assertThrows(NoSuchMethodException.class, () -> SumsFn.class.getDeclaredMethod("add"));
    assertThat(SumsFn.isReady().test("")).isTrue();
    assertThat(SumsFn.isNotReady().test("")).isTrue();
    assertThat(SumsFn.wait("why").apply(3)).isEqualTo(3);
    assertThat(SumsFn.pick((int n) -> n > 0).apply(1)).isEqualTo(1);
    assertThat(RangesFn.isNotAt().apply('a').apply("ba").test(0)).isTrue();
    // Object.equals takes the final form away, and the shorter one does without it.
    assertThat(RangesFn.equals().apply("a").test("a")).isTrue();
  }
}
