package dev.curryleaf.benchmarks.cache;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** A new object whose method without arguments is read twice. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 150, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 2,
    jvmArgsAppend = {"-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC"})
public class LazyProperty {
  private int id;

  private static final class DoubleChecked extends Item {
    private volatile @Nullable String label;

    DoubleChecked(int id) {
      super(id);
    }

    @Override
    String label() {
      String known = label;
      if (known == null) {
        synchronized (this) {
          known = label;
          if (known == null) {
            known = super.label();
            label = known;
          }
        }
      }
      return known;
    }
  }

  @Benchmark
  public void curryleaf(Blackhole results) {
    readTwice(new MemoizedItem(nextId()), results);
  }

  @Benchmark
  public void doubleChecked(Blackhole results) {
    readTwice(new DoubleChecked(nextId()), results);
  }

  private int nextId() {
    return id++ & Integer.MAX_VALUE;
  }

  /** The object escapes first, or the JIT compiler could drop both it and its lock. */
  private static void readTwice(Item item, Blackhole results) {
    results.consume(item);
    results.consume(item.label());
    results.consume(item.label());
  }
}
