package dev.curryleaf.engine.forked;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.samples.MathsFn;

/** Overflows the stack in a cached recursion, then computes the same keys on another thread. */
final class DeepRecursion {
  private DeepRecursion() {}

  public static void main(String[] args) throws Exception {
    int depth = 100_000;
    assertThrows(StackOverflowError.class, () -> MathsFn.fib(depth));
    Caller other = new Caller(() -> {
      long last = 0;
      for (int n = 0; n <= depth; n++) {
        last = MathsFn.fib(n);
      }
      return last;
    });
    assertThat(other.result()).isEqualTo(MathsFn.fib(depth - 1) + MathsFn.fib(depth - 2));
    assertThat(MathsFn.fibCache().size()).isEqualTo(depth + 1);
  }
}
