package dev.curryleaf.support;

import dev.curryleaf.memo.Memo;
import dev.curryleaf.memo.MemoStats;
import java.util.Objects;
import java.util.function.LongSupplier;

/** The handle on the caches of a method's overloads. A generated subclass adds the invalidators. */
public abstract class MemoHandle implements Memo {
  private final MemoCache[] caches;

  /**
   * Creates a handle.
   *
   * @param caches one for each overload
   */
  protected MemoHandle(MemoCache... caches) {
    this.caches = caches.clone();
  }

  /**
   * Gives a cache back.
   *
   * @param overload its position among the constructor's arguments
   * @return the cache
   */
  protected final MemoCache cache(int overload) {
    return caches[overload];
  }

  @Override
  public final void clear() {
    // One overload's store being down must not leave the others uncleared.
    RuntimeException failure = null;
    for (MemoCache cache : caches) {
      try {
        cache.clear();
      } catch (RuntimeException e) {
        failure = failure == null ? e : failure;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public final long size() {
    long size = 0;
    for (MemoCache cache : caches) {
      size += cache.size();
    }
    return size;
  }

  @Override
  public final MemoStats stats() {
    MemoStats sum = null;
    for (MemoCache cache : caches) {
      MemoStats one = cache.stats();
      if (sum == null) {
        sum = one;
      } else if (one != null) {
        sum = new MemoStats(
            sum.hits() + one.hits(),
            sum.misses() + one.misses(),
            sum.evictions() + one.evictions());
      }
    }
    if (sum == null) {
      throw new IllegalStateException(
          caches[0].method + " keeps no statistics; mark it @Memoized(stats = true)");
    }
    return sum;
  }

  @Override
  public final void useClock(LongSupplier nanos) {
    Objects.requireNonNull(nanos, "nanos");
    for (MemoCache cache : caches) {
      if (cache.expiry != null) {
        cache.expiry.useClock(nanos);
      }
    }
  }
}
