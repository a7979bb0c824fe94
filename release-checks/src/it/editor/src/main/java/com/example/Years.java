package com.example;

import dev.curryleaf.Memoized;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;

final class Years {
  static final int CENTURY = 100;

  /** Whether the year divides evenly. */
  @Predicates
  static boolean isDivisibleBy(@Subject int year, int divisor) {
    return year % divisor == 0;
  }

  @Memoized(maxSize = Limits.KEPT)
  static long fib(int n) {
    return n < 2 ? n : YearsFn.fib(n - 1) + YearsFn.fib(n - 2);
  }
}
