package dev.curryleaf.benchmarks.cache;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/** {@link PairHits} over more keys than the processor's caches hold. */
@Warmup(iterations = 4, time = 600, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class MillionKeyHits extends PairHits {
  private long calls;

  public MillionKeyHits() {
    super(Keys.MILLION);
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
