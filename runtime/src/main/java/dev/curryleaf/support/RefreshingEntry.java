package dev.curryleaf.support;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** An entry of a cache whose results are refreshed, with or without other limits. */
public abstract class RefreshingEntry extends ExpiringEntry {
  // The values of refreshState. A hit moves it from NOT_DUE to DUE, and the call that starts the
  // refresh to STARTED. A refresh that fails or is lost puts it back.
  static final int NOT_DUE = 0;
  static final int DUE = 1;
  static final int STARTED = 2;

  private static final VarHandle REFRESH_STATE;

  static {
    try {
      REFRESH_STATE =
          MethodHandles.lookup().findVarHandle(RefreshingEntry.class, "refreshState", int.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  volatile int refreshState;
  volatile long refreshAt;
  volatile @Nullable MemoEntry successor;
  int failedRefreshes;

  /** The started refresh. If it is collected, its executor has dropped it without a word. */
  volatile @Nullable WeakReference<Runnable> task;

  /**
   * Creates an entry that no cache holds yet.
   *
   * @param hash the key's hash, from {@link MemoKeys}
   */
  protected RefreshingEntry(int hash) {
    super(hash);
  }

  final boolean moveRefreshState(int from, int to) {
    return refreshState == from && REFRESH_STATE.compareAndSet(this, from, to);
  }

  /** Asks for a refresh, unless one is still to come. */
  final void markDue() {
    WeakReference<Runnable> started = task;
    if (started != null && started.refersTo(null)) {
      task = null;
      moveRefreshState(STARTED, DUE);
    } else {
      moveRefreshState(NOT_DUE, DUE);
    }
  }

  @Override
  final @Nullable MemoEntry successor() {
    return successor;
  }

  @Override
  void reset() {
    super.reset();
    refreshState = NOT_DUE;
    successor = null;
    task = null;
    failedRefreshes = 0;
  }
}
