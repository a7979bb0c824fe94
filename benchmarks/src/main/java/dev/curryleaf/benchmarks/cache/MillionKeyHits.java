package dev.curryleaf.benchmarks.cache;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/** {@link PairHits} over more keys than the processor's caches hold. */
@Warmup(iterations = 4, time = 600, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class MillionKeyHits extends PairHits {
  public MillionKeyHits() {
    super(Keys.MILLION);
  }
}
