package dev.curryleaf.support;

import dev.curryleaf.internal.registry.CacheGroup;
import dev.curryleaf.internal.registry.ListedCache;
import dev.curryleaf.memo.Memo;
import dev.curryleaf.memo.MemoInterceptor;
import dev.curryleaf.memo.MemoMethod;
import dev.curryleaf.memo.MemoStats;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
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
  public final String name() {
    return caches[0].spec().name();
  }

  @Override
  public final void clear() {
    overloads().clear();
  }

  @Override
  public final long size() {
    return overloads().size();
  }

  @Override
  public final boolean keepsStats() {
    return overloads().stats() != null;
  }

  @Override
  public final MemoStats stats() {
    MemoStats stats = overloads().stats();
    if (stats == null) {
      throw new IllegalStateException(caches[0].spec().whyNoStats());
    }
    return stats;
  }

  @Override
  public final void useClock(LongSupplier nanos) {
    overloads().useClock(nanos);
  }

  @Override
  public final void useExecutor(Executor executor) {
    overloads().useExecutor(executor);
  }

  /**
   * Does the work of {@link MemoInterceptor#install}, which is what containers call.
   *
   * @param interceptors gives one for each overload
   */
  public final void intercept(Function<MemoMethod, MemoInterceptor> interceptors) {
    for (MemoCache cache : caches) {
      cache.engine().intercept(cache.spec(), interceptors);
    }
  }

  private CacheGroup overloads() {
    List<ListedCache> engines = new ArrayList<>(caches.length);
    for (MemoCache cache : caches) {
      engines.add(cache.engine());
    }
    return new CacheGroup(engines);
  }
}
