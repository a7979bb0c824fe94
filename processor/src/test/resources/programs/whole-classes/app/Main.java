package app;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class Main {
  static void run() {
    assertThat(ChecksFn.isNotEven().test(3)).isTrue();
    assertThat(ChecksFn.minusFlipped(1).apply(3)).isEqualTo(2);
    assertThat(ChecksFn.twice().apply(3)).isEqualTo(6);
    assertThat(names(ChecksFn.class)).containsExactly("isEven", "isNotEven", "minus", "minusFlipped", "twice");
    assertThat(PointFn.y().apply(PointFn.create(1).apply(2))).isEqualTo(2);
    assertThat(names(PointFn.class)).containsExactly("create", "x", "y");

    assertThat(Stream.of("ab", " ").filter(TextFn.isNotBlank().and(TextFn.startsWith("a"))).toList()).containsExactly("ab");
    assertThat(TextFn.isNotDigit().test('x')).isTrue();
    assertThat(TextFn.pow(2).apply(3)).isEqualTo(9.0);
    assertThat(TextFn.floorDiv(7).apply(2)).isEqualTo(3);
    assertThat(TextFn.length().apply(new StringBuilder("abc"))).isEqualTo(3);
    assertThat(TextFn.containsAll(List.of(1)).test(new ArrayList<>(List.of(1, 2)))).isTrue();
    Stream<String> letters = TextFn.<String>stream().apply(new ArrayList<>(List.of("a")));
    assertThat(letters.toList()).containsExactly("a");
    assertThat(TextFn.orElse("none").apply(Optional.empty())).isEqualTo("none");
  }

  private static List<String> names(Class<?> companion) {
    return Stream.of(companion.getDeclaredMethods()).filter(m -> !m.isSynthetic()).map(m -> m.getName()).distinct().toList();
  }
}
