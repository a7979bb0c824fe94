package dev.curryleaf.internal.registry;

import dev.curryleaf.internal.concurrent.Counters;
import dev.curryleaf.memo.Memo;
import java.util.concurrent.Executor;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The cache of one overload in one instance. A {@link Memo} acts on a group of them. */
public interface ListedCache {
  /** See {@link Memo#name}. */
  String name();

  /** See {@link Memo#clear}. */
  void clear();

  /** See {@link Memo#size}. */
  long size();

  /** Returns one object for all caches that share their results through a store. */
  Object contents();

  /** Returns null unless it keeps statistics. */
  @Nullable
  Counters counters();

  /** See {@link Memo#useClock}. */
  void useClock(LongSupplier nanos);

  /** See {@link Memo#useExecutor}. */
  void useExecutor(Executor executor);
}
