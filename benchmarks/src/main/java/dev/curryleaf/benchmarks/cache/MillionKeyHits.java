package dev.curryleaf.benchmarks.cache;

import org.openjdk.jmh.annotations.Warmup;

/** {@link PairHits} over more keys than the processor's caches hold. */
@Warmup(iterations = 4, time = 2)
public class MillionKeyHits extends PairHits {
  public MillionKeyHits() {
    super(Keys.MILLION);
  }
}
