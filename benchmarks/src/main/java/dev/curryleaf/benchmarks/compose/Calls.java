package dev.curryleaf.benchmarks.compose;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Goes round 1,024 seeded years, one call at a time. Each form is measured from a constant, which
 * the JIT compiler can see into, and from an instance field, which it cannot.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 2,
    jvmArgsAppend = {"-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC"})
public abstract class Calls {
  /** Whether the {@link Crowd} runs first. */
  @Param({"false", "true"})
  boolean crowded;

  private final int[] years = new Random(1).ints(1 << 10, 1600, 2400).toArray();
  private int position;

  @Setup
  public void runCrowd(Blackhole results) {
    if (crowded) {
      results.consume(Crowd.run());
    }
  }

  final int next() {
    return years[position++ & (years.length - 1)];
  }
}
