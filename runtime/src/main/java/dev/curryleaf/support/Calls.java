package dev.curryleaf.support;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link MemoCache} hands on: to its {@link Engine}, or to an {@link Interception} of it.
 */
interface Calls {
  boolean claim(MemoEntry entry, @Nullable Object monitor, boolean interruptible);

  /** Ends a computation whose primitive result is in the entry. */
  void complete(MemoEntry entry);

  void complete(MemoEntry entry, @Nullable Object result);

  void fail(MemoEntry entry);

  void refresh(RefreshingEntry old, MemoEntry entry, @Nullable Object monitor, Computation call);

  void put(MemoEntry entry, @Nullable Object result);

  void invalidate(MemoEntry probe);

  void invalidateIf(Predicate<MemoEntry> test);

  void invalidateAll();
}
