package dev.curryleaf.support;

import dev.curryleaf.internal.concurrent.Counters;
import dev.curryleaf.internal.registry.Limits;
import dev.curryleaf.internal.registry.ListedCache;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The parts of one cache, put together at its first use, when its settings are known. */
final class Engine implements ListedCache {
  final @Nullable Expiry expiry;
  final @Nullable Counters counters;

  private final String name;
  private final boolean enabled;
  private final Claims claims;
  private final Results results;
  private final @Nullable Refresher refresher;

  /** What calls use. With caching off it stays empty. */
  private final Storage storage;

  /** The same, unless caching is off: other JVMs may still use a store, and need invalidations. */
  private final Storage invalidated;

  Engine(MemoSpec spec, Limits limits, Table table, @Nullable Object owner) {
    Object method = spec.label();
    name = spec.name();
    enabled = limits.enabled();
    counters = spec.newCounters();
    expiry = enabled ? spec.newExpiry(limits) : null;
    results = spec.newResults(enabled);
    Entries entries = new Entries(enabled ? table : new Table(true));
    Housekeeping housekeeping = enabled ? spec.newHousekeeping(limits, entries, counters) : null;
    HeapStorage heap = new HeapStorage(entries, expiry, housekeeping, counters);
    Storage external = spec.newExternalStorage(owner);
    invalidated = external != null ? external : heap;
    storage = enabled ? invalidated : heap;
    claims = new Claims(method, storage, counters);
    refresher = expiry != null && limits.refreshAfterWrite() != Limits.UNSET
        ? new Refresher(method, heap, expiry, results)
        : null;
  }

  boolean claim(MemoEntry entry, @Nullable Object monitor, boolean interruptible) {
    if (!enabled) {
      claims.claimUncached(entry);
      return true;
    }
    return claims.claim(entry, monitor, interruptible);
  }

  /** Ends a computation whose primitive result is in the entry. */
  void complete(MemoEntry entry) {
    if (storage instanceof HeapStorage heap && results.keepsAll()) {
      heap.keep(entry, null, Long.MAX_VALUE);
    } else {
      complete(entry, entry.box());
    }
  }

  void complete(MemoEntry entry, @Nullable Object result) {
    results.complete(entry, result, storage);
  }

  void fail(MemoEntry entry) {
    claims.fail(entry);
  }

  void refresh(RefreshingEntry old, MemoEntry entry, @Nullable Object monitor, Computation call) {
    if (refresher != null) {
      refresher.start(old, entry, monitor, call);
    }
  }

  <V> Optional<V> peek(MemoEntry probe) {
    if (!storage.peek(probe)) {
      return Optional.empty();
    }
    @SuppressWarnings("unchecked") // Generated code asks for the method's own result type.
    V result = (V) (probe.box() instanceof SharedFuture shared ? shared.copy() : probe.box());
    return Optional.ofNullable(result);
  }

  void put(MemoEntry entry, @Nullable Object result) {
    if (!enabled) {
      invalidate(entry);
      return;
    }
    Outcomes.set(entry, Thread.currentThread());
    try {
      results.put(entry, result, storage);
    } catch (Throwable failure) {
      if (entry.outcome != Outcomes.KEPT) {
        entry.outcome = Outcomes.ABANDONED; // Frees the key even if no stack is left for a call.
      }
      claims.fail(entry);
      throw failure;
    }
  }

  void invalidate(MemoEntry probe) {
    invalidated.invalidate(probe);
  }

  void invalidateIf(Predicate<MemoEntry> test) {
    invalidated.invalidateIf(test);
  }

  @Override
  public void clear() {
    invalidated.clear();
  }

  @Override
  public long size() {
    return storage.size();
  }

  @Override
  public Object contents() {
    return storage.calls();
  }

  @Override
  public @Nullable Counters counters() {
    return counters;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void useClock(LongSupplier nanos) {
    if (expiry != null) {
      expiry.useClock(nanos);
    }
  }

  @Override
  public void useExecutor(Executor executor) {
    if (refresher != null) {
      refresher.useExecutor(executor);
    }
  }
}
