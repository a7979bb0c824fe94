package dev.curryleaf.internal.concurrent;

import dev.curryleaf.memo.MemoStats;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/**
 * Exact counts of hits, misses and evictions, striped by thread. A {@code LongAdder} would allocate
 * under contention, which a hit must not.
 */
public final class Counters {
  private static final int HITS = 0;
  private static final int MISSES = 1;
  private static final int EVICTIONS = 2;

  private static final int STRIPES =
      Integer.highestOneBit(Math.min(8, Runtime.getRuntime().availableProcessors())) * 2;

  /** A cache line of longs. */
  private static final int WIDTH = 8;

  private final AtomicLongArray counts = new AtomicLongArray(STRIPES * WIDTH);

  /** Counts a call that did not run the method. */
  public void hit() {
    count(HITS);
  }

  /** Counts a call that runs the method. */
  public void miss() {
    count(MISSES);
  }

  /** Counts a result dropped for size or age. */
  public void eviction() {
    count(EVICTIONS);
  }

  /** Returns the counts so far, added to others if there are any. */
  public MemoStats addTo(@Nullable MemoStats others) {
    return others == null
        ? new MemoStats(sum(HITS), sum(MISSES), sum(EVICTIONS))
        : new MemoStats(
            others.hits() + sum(HITS),
            others.misses() + sum(MISSES),
            others.evictions() + sum(EVICTIONS));
  }

  private void count(int which) {
    int stripe = (int) Thread.currentThread().getId() & (STRIPES - 1);
    counts.getAndIncrement(stripe * WIDTH + which);
  }

  private long sum(int which) {
    long sum = 0;
    for (int stripe = 0; stripe < STRIPES; stripe++) {
      sum += counts.get(stripe * WIDTH + which);
    }
    return sum;
  }
}
