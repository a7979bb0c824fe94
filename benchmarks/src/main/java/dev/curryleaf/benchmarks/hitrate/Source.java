package dev.curryleaf.benchmarks.hitrate;

import dev.curryleaf.Memoized;

/** Counts the calls that get past a cache. A setting replaces the declared sizes. */
class Source {
  long runs;

  @Memoized(maxSize = 1)
  int load(int key) {
    runs++;
    return key;
  }

  @Memoized(maxSize = 1)
  int fib(int n) {
    runs++;
    return n < 2 ? n : fib(n - 1) + fib(n - 2);
  }
}
