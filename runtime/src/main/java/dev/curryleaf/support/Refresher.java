package dev.curryleaf.support;

import dev.curryleaf.internal.concurrent.RefreshThreads;
import dev.curryleaf.internal.registry.Log;
import java.lang.ref.WeakReference;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Recomputes a cache's ageing results in the background, one refresh for each at a time.
 *
 * <p>A refresh computes a new entry that is in no table, while hits go on using the old one. The
 * old entry points to the new, so that invalidating it stops both, and so that calls can wait for
 * the refresh if the old result expires first.
 */
final class Refresher {
  private final Object method;
  private final HeapStorage storage;
  private final Expiry expiry;
  private final Results results;
  private volatile @Nullable Executor executor;

  Refresher(Object method, HeapStorage storage, Expiry expiry, Results results) {
    this.method = method;
    this.storage = storage;
    this.expiry = expiry;
    this.results = results;
  }

  void useExecutor(Executor executor) {
    this.executor = executor;
  }

  /** Hands a refresh to the executor, unless another call was first. The hit never fails for it. */
  void start(RefreshingEntry old, MemoEntry entry, @Nullable Object monitor, Computation call) {
    Refresh refresh = new Refresh(old, entry, monitor, call);
    if (!old.moveRefreshState(RefreshingEntry.DUE, RefreshingEntry.STARTED)) {
      return;
    }
    try {
      old.task = new WeakReference<>(refresh);
      Executor chosen = executor;
      if (chosen != null) {
        chosen.execute(refresh);
      } else if (!RefreshThreads.offer(refresh)) {
        refresh.tryLater();
      }
    } catch (RuntimeException | OutOfMemoryError noThread) {
      refresh.tryLater();
      Log.warn("A refresh of " + method + " could not be started; the old result stays", noThread);
    } catch (Error exhausted) {
      old.task = null;
      old.refreshState = RefreshingEntry.NOT_DUE;
      throw exhausted;
    }
  }

  private final class Refresh implements Runnable, Destination {
    private final RefreshingEntry old;
    private final MemoEntry entry;
    private final @Nullable Object monitor;
    private final Computation call;
    private final AtomicBoolean failed = new AtomicBoolean();

    Refresh(RefreshingEntry old, MemoEntry entry, @Nullable Object monitor, Computation call) {
      this.old = old;
      this.entry = entry;
      this.monitor = monitor;
      this.call = call;
    }

    @Override
    public void run() {
      if (monitor == null) {
        compute();
      } else {
        // First, as a call does: otherwise a caller could hold it and wait for this refresh.
        synchronized (monitor) {
          compute();
        }
      }
    }

    private void compute() {
      if (!storage.calls().beginRefresh(old, entry)) {
        return;
      }
      try {
        results.complete(entry, call.compute(), this);
      } catch (Throwable failure) {
        if (entry.outcome != Outcomes.KEPT) {
          entry.outcome = failure; // Frees those waiting even if no stack is left for a call.
        }
        // They compute for themselves: the failure may be due to a thread-local that they have.
        storage.discard(entry, Outcomes.ABANDONED);
        endFailed(failure);
        if (failure instanceof InterruptedException) {
          Thread.currentThread().interrupt();
        }
      }
    }

    @Override
    public void keep(MemoEntry entry, @Nullable Object value, long lifetime) {
      if (!storage.keepInPlaceOf(old, entry, lifetime)) {
        storage.drop(entry);
      }
      storage.calls().endRefresh(old);
    }

    /** The old result goes too, since the method no longer stands by it. */
    @Override
    public void drop(MemoEntry entry) {
      storage.invalidateEntry(old);
      storage.drop(entry);
    }

    @Override
    public void share(MemoEntry entry, SharedFuture future) {
      storage.share(entry, future);
    }

    @Override
    public void dropFailed(MemoEntry entry, Throwable failure) {
      storage.drop(entry);
      endFailed(failure);
    }

    private void endFailed(Throwable failure) {
      if (failed.compareAndSet(false, true)) {
        storage.calls().endRefresh(old);
        tryLater();
        Log.warn(
            "A refresh of " + method + " failed; the old result stays until it expires", failure);
      }
    }

    void tryLater() {
      try {
        expiry.postponeRefresh(old);
      } finally {
        old.task = null;
        old.refreshState = RefreshingEntry.NOT_DUE;
      }
    }
  }
}
