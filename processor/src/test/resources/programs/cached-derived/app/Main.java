package app;

import static com.google.common.truth.Truth.assertThat;

import lib.Maths;
import lib.Sums;

final class Main {
  static void run() {
    for (int i = 0; i < 2; i++) {
      assertThat(NumbersFn.isPrime().test(7)).isTrue();
      assertThat(NumbersFn.isNotPrime(7)).isFalse();
      assertThat(Sums.isPrime(7)).isTrue();
      assertThat(NumbersFn.join(1).apply("a")).isEqualTo("a1");
      assertThat(NumbersFn.label(3).apply(new Maths.Box<>("b"))).isEqualTo("b:3");
    }
    assertThat(Maths.runs).isEqualTo(3);
  }
}
