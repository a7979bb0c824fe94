package dev.curryleaf.benchmarks.cache;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Goes round a set of keys, one call at a time. The first lap of the warm-up fills the cache, so
 * the JIT compiler has seen misses too, as it would have in a program. Caches are in constants.
 * Spring's is in a class of its own, so that its start-up does not colour the others' profiles.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 150, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 2,
    jvmArgsAppend = {"-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC"})
public abstract class Hits {
  /** Spring has far more code to compile than the others. */
  static final int SPRING_WARMUP_SECONDS = 5;

  final int[] ids;
  final String[] skus;
  final int[] counts;
  private int position;

  Hits(int size) {
    Keys keys = new Keys(size);
    ids = keys.ids;
    skus = keys.skus;
    counts = keys.counts;
  }

  int next() {
    return position++ & (ids.length - 1);
  }
}
