package dev.curryleaf.support;

import dev.curryleaf.internal.concurrent.Counters;
import dev.curryleaf.internal.registry.Limits;
import dev.curryleaf.internal.registry.ListedCache;
import dev.curryleaf.memo.MemoInterceptor;
import dev.curryleaf.memo.MemoMethod;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The parts of one cache, put together at its first use, when its settings are known. */
final class Engine implements ListedCache, Calls {
  final @Nullable Expiry expiry;
  final @Nullable Counters counters;

  /** What misses and changes go to: this engine, unless a container intercepts them. */
  volatile Calls front = this;

  private final String name;
  private final Limits limits;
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
    this.limits = limits;
    enabled = limits.enabled();
    counters = spec.newCounters();
    expiry = enabled ? spec.newExpiry(limits) : null;
    results = spec.newResults(enabled);
    HeapStorage heap = enabled
        ? spec.newHeapStorage(limits, table, expiry, counters)
        : new HeapStorage(new Table(true));
    Storage external = spec.newExternalStorage(owner);
    invalidated = external != null ? external : heap;
    storage = enabled ? invalidated : heap;
    claims = new Claims(method, storage, counters);
    refresher = expiry != null && limits.refreshAfterWrite() != Limits.UNSET
        ? new Refresher(method, heap, expiry, results)
        : null;
  }

  /**
   * Makes the engine of a {@link DraftCache}. Its evictions are not the cache's, and do not count.
   */
  Engine(MemoSpec spec, Engine shared, Table table) {
    name = shared.name;
    limits = shared.limits;
    enabled = true;
    counters = shared.counters;
    expiry = shared.expiry;
    results = shared.results;
    storage = spec.newHeapStorage(limits, table, expiry, null);
    invalidated = storage;
    claims = new Claims(spec.label(), storage, counters);
    refresher = null;
  }

  void intercept(MemoSpec spec, Function<MemoMethod, MemoInterceptor> interceptors) {
    if (enabled) {
      front = new Interception(this, spec, interceptors.apply(spec.method()));
    }
  }

  Storage storage() {
    return storage;
  }

  @Override
  public boolean claim(MemoEntry entry, @Nullable Object monitor, boolean interruptible) {
    if (!enabled) {
      claims.claimUncached(entry);
      return true;
    }
    // Noted first: nothing may throw between a claim and the try block of its computation.
    storage.noteComputing(true);
    if (claims.claim(entry, monitor, interruptible)) {
      return true;
    }
    storage.noteComputing(false);
    return false;
  }

  @Override
  public void complete(MemoEntry entry) {
    if (storage instanceof HeapStorage && results.keepsAll()) {
      storage.noteComputing(false);
      storage.keep(entry, null, Long.MAX_VALUE);
    } else {
      complete(entry, entry.box());
    }
  }

  @Override
  public void complete(MemoEntry entry, @Nullable Object result) {
    storage.noteComputing(false);
    results.complete(entry, result, storage);
  }

  @Override
  public void fail(MemoEntry entry) {
    claims.fail(entry);
    storage.noteComputing(false);
  }

  @Override
  public void refresh(
      RefreshingEntry old, MemoEntry entry, @Nullable Object monitor, Computation call) {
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

  @Override
  public void put(MemoEntry entry, @Nullable Object result) {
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

  @Override
  public void invalidate(MemoEntry probe) {
    invalidated.invalidate(probe);
  }

  @Override
  public void invalidateIf(Predicate<MemoEntry> test) {
    invalidated.invalidateIf(test);
  }

  @Override
  public void invalidateAll() {
    invalidated.clear();
  }

  @Override
  public void clear() {
    front.invalidateAll();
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
