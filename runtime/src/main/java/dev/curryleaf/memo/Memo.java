package dev.curryleaf.memo;

import java.util.function.LongSupplier;

/**
 * The handle on a memoized method's cache: {@code fibCache()} for a method {@code fib}. The
 * generated type adds {@code invalidate}, which takes the method's key arguments. Overloads have
 * separate caches behind one handle, and each method here acts on them all. All are thread-safe.
 */
public interface Memo {
  /**
   * Forgets every result. Computations under way still answer the calls already waiting for them,
   * but no later call sees their results.
   */
  void clear();

  /**
   * Counts the results held. Expired results, running computations and pending futures are not
   * among them.
   *
   * @return the number of results
   */
  long size();

  /**
   * Reads the counts, which {@link #clear} does not reset.
   *
   * @return the counts so far, summed over the overloads that keep them
   * @throws IllegalStateException unless the method has {@code @Memoized(stats = true)}
   */
  MemoStats stats();

  /**
   * Replaces {@link System#nanoTime} as the clock for expiry, so that a test can move time. Results
   * already held keep their age. It has no effect on a cache without expiry or on a store.
   *
   * @param nanos gives nanoseconds from any origin, and never runs backwards
   */
  void useClock(LongSupplier nanos);
}
