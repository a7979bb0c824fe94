package dev.curryleaf.benchmarks.cache;

import java.lang.reflect.Method;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** {@link PairHits} over more keys than the processor's caches hold. */
@Warmup(iterations = 4, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 2,
    jvmArgsAppend = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC"})
public class MillionKeyHits extends PairHits {
  private long calls;

  public MillionKeyHits() {
    super(Keys.MILLION);
  }

  /** Makes the first lap, which a warm-up of a fixed time might not finish. */
  @Setup
  public void fill(BenchmarkParams params) throws ReflectiveOperationException {
    String name = params.getBenchmark();
    Method benchmark = PairHits.class.getMethod(name.substring(name.lastIndexOf('.') + 1));
    while (calls < Keys.MILLION) {
      benchmark.invoke(this);
    }
  }

  /**
   * The first lap has an order of its own, or hits would read the entries as they lie in memory.
   */
  @Override
  int next() {
    long call = calls++;
    return (int) (call < Keys.MILLION ? call * 0x9E3779B1L : call) & (Keys.MILLION - 1);
  }
}
