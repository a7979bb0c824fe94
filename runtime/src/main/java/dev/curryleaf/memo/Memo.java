package dev.curryleaf.memo;

import java.util.concurrent.Executor;
import java.util.function.LongSupplier;

/**
 * The handle on a memoized method's cache: {@code fibCache()} for a method {@code fib}. The
 * generated type adds {@code peek}, {@code put}, {@code invalidate} and {@code invalidateIf}, which
 * are typed by the method's key arguments. Overloads have separate caches behind one handle, and
 * each method here acts on them all. All are thread-safe.
 */
public interface Memo {
  /**
   * Names the cache, as {@link Memos} and the settings do.
   *
   * @return the class's canonical name and the method's, such as {@code app.Rates.rate}
   */
  default String name() {
    return toString();
  }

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
   * Tells whether there are counts to read.
   *
   * @return false if {@link #stats} would throw
   */
  default boolean keepsStats() {
    try {
      return stats() != null;
    } catch (IllegalStateException none) {
      return false;
    }
  }

  /**
   * Replaces {@link System#nanoTime} as the clock for expiry and refresh, so that a test can move
   * time. Results already held keep their age. It has no effect on a cache without either, or on a
   * store.
   *
   * @param nanos gives nanoseconds from any origin, and never runs backwards
   */
  void useClock(LongSupplier nanos);

  /**
   * Chooses where refreshes run from now on. It has no effect on a cache that does not refresh.
   *
   * @param executor should run each task or throw; a refresh that it drops silently is tried again
   *     only once that task has been garbage-collected
   */
  default void useExecutor(Executor executor) {}
}
