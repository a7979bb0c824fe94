package dev.curryleaf.benchmarks.cache;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** A million new keys through a new cache, in time per key. Growth and collection are included. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Keys.MILLION)
@Warmup(iterations = 2)
@Measurement(iterations = 2)
@Fork(
    value = 2,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC"})
public abstract class NewKeys {
  private final Keys keys = new Keys(Keys.MILLION);

  /** So that no sample pays for the cache of the one before. */
  @Setup(Level.Iteration)
  public void collectGarbage() {
    System.gc();
  }

  /** A fork runs one benchmark, so the compiler sees one implementation and inlines it. */
  interface Call {
    String apply(String sku, int count);
  }

  final void callAll(Call call, Blackhole results) {
    for (int i = 0; i < Keys.MILLION; i++) {
      results.consume(call.apply(keys.skus[i], keys.counts[i]));
    }
  }
}
