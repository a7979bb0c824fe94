package dev.curryleaf.benchmarks.hitrate;

import com.google.common.primitives.ImmutableIntArray;
import java.util.stream.IntStream;

/** Keys whose hits are counted, after a prelude whose hits are not. */
record Workload(String name, ImmutableIntArray prelude, ImmutableIntArray keys) {
  Workload(String name, IntStream prelude, IntStream keys) {
    this(name, ImmutableIntArray.copyOf(prelude), ImmutableIntArray.copyOf(keys));
  }

  Workload(String name, IntStream keys) {
    this(name, IntStream.empty(), keys);
  }

  /** In percent. */
  double hitRate(Policy policy, int size) {
    long misses = policy.measure(size, source -> {
      replay(prelude, source);
      return replay(keys, source);
    });
    return 100.0 * (keys.length() - misses) / keys.length();
  }

  private static long replay(ImmutableIntArray keys, Source source) {
    long before = source.runs;
    keys.forEach(key -> {
      if (source.load(key) != key) {
        throw new IllegalStateException("wrong result for key " + key);
      }
    });
    return source.runs - before;
  }
}
