package dev.curryleaf.internal.registry;

import dev.curryleaf.internal.concurrent.Counters;
import dev.curryleaf.memo.Memo;
import dev.curryleaf.memo.MemoStats;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Does what a {@link Memo} is asked to each of several caches. */
public final class CacheGroup {
  private final List<ListedCache> caches;

  /** Takes the caches, without copying the list. */
  public CacheGroup(List<ListedCache> caches) {
    this.caches = caches;
  }

  /** Clears them all, even if the store of one is down, and then throws the first failure. */
  public void clear() {
    RuntimeException failure = null;
    for (ListedCache cache : caches) {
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

  /** Adds up the sizes, counting shared results once. */
  public long size() {
    Set<Object> counted = new HashSet<>();
    long size = 0;
    for (ListedCache cache : caches) {
      if (caches.size() == 1 || counted.add(cache.contents())) {
        size += cache.size();
      }
    }
    return size;
  }

  /** Adds up the counts of those that keep them, or returns null if none does. */
  public @Nullable MemoStats stats() {
    MemoStats sum = null;
    for (ListedCache cache : caches) {
      Counters counters = cache.counters();
      if (counters != null) {
        sum = counters.addTo(sum);
      }
    }
    return sum;
  }

  /** Gives each the clock. */
  public void useClock(LongSupplier nanos) {
    Objects.requireNonNull(nanos, "nanos");
    for (ListedCache cache : caches) {
      cache.useClock(nanos);
    }
  }

  /** Gives each the executor. */
  public void useExecutor(Executor executor) {
    Objects.requireNonNull(executor, "executor");
    for (ListedCache cache : caches) {
      cache.useExecutor(executor);
    }
  }
}
