package dev.curryleaf.benchmarks.compose;

import dev.curryleaf.Curried;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;

/** The methods behind every form. They cost next to nothing, so that the form is measured. */
final class Sums {
  private Sums() {}

  @Predicates
  static boolean isDivisibleBy(@Subject int n, int divisor) {
    return n % divisor == 0;
  }

  @Curried
  static int times(int factor, int n) {
    return factor * n;
  }

  @Curried
  static int plus(int term, int n) {
    return term + n;
  }

  @Curried
  static int atMost(int limit, int n) {
    return Math.min(limit, n);
  }

  @Curried
  static int volume(int length, int width, int height) {
    return length * width * height;
  }
}
