package app;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;

final class Main {
  static void run() {
    assertThat(ManyFn.isNotOneOf("a", "b").test("c")).isTrue();
    assertThat(ManyFn.isNotOneOf("a", new String[] {"a"})).isFalse();
    assertThat(ManyFn.isOneOf("a", "b").toString()).isEqualTo("isOneOf(\"a\", \"b\")");
    assertThat(ManyFn.isNotAmong(1, 2).test(3)).isTrue();
    assertThat(ManyFn.isNotLengthOf(2, "a", "b")).isFalse();
    assertThat(ManyFn.isNotLengthOf("a", "b").test(2)).isFalse();
    assertThat(ManyFn.join("-", 0).apply(new String[] {"a", "b"})).isEqualTo("a-b");
    assertThat(ManyFn.joinFlipped(1, "-", "a", "b")).isEqualTo("-b");
    assertThat(ManyFn.isNotAnyOf(List.of(1), List.of(2)).test(List.of(3))).isTrue();
    assertThat(ManyFn.count("a", "b").apply(new Many())).isEqualTo(2);
  }
}
