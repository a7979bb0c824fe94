package dev.curryleaf.support;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Exact counts of hits and misses, striped by thread. A {@code LongAdder} would allocate under
 * contention, which a hit must not.
 */
final class Counters {
  static final int HITS = 0;
  static final int MISSES = 1;

  private static final int STRIPES =
      Integer.highestOneBit(Math.min(8, Runtime.getRuntime().availableProcessors())) * 2;

  /** A cache line of longs. */
  private static final int WIDTH = 8;

  private final AtomicLongArray counts = new AtomicLongArray(STRIPES * WIDTH);

  void count(int which) {
    int stripe = (int) Thread.currentThread().getId() & (STRIPES - 1);
    counts.getAndIncrement(stripe * WIDTH + which);
  }

  long sum(int which) {
    long sum = 0;
    for (int stripe = 0; stripe < STRIPES; stripe++) {
      sum += counts.get(stripe * WIDTH + which);
    }
    return sum;
  }
}
