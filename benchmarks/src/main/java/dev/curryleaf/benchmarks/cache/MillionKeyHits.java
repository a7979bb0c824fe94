package dev.curryleaf.benchmarks.cache;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/** {@link PairHits} over more keys than the processor's caches hold. */
@Warmup(iterations = 5, time = 1500, timeUnit = TimeUnit.MILLISECONDS)
public class MillionKeyHits extends PairHits {
  private long calls;

  public MillionKeyHits() {
    super(Keys.MILLION);
  }

  /** On a slow machine, misses could otherwise be measured as hits. */
  @Setup(Level.Iteration)
  public void requireFullCache(IterationParams iteration) {
    if (iteration.getType() == IterationType.MEASUREMENT && calls < Keys.MILLION) {
      throw new IllegalStateException("The warm-up did not fill the cache; lengthen it with -w");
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
