package dev.curryleaf.support;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Where the end of a computation is reported, once {@link Results} has judged it. */
interface Destination {
  /**
   * Keeps the entry, whose result is set, unless it has been invalidated.
   *
   * @param value the result as a store would hold it
   * @param lifetime the most nanoseconds that this result may be kept
   */
  void keep(MemoEntry entry, @Nullable Object value, long lifetime);

  /** Whether {@link #keep} may block, which the thread that completes a future must not. */
  default boolean mayBlock() {
    return false;
  }

  /** Starts to {@link #keep} an entry, and returns a stage that completes when that is done. */
  default CompletionStage<?> keepWithoutBlocking(
      MemoEntry entry, @Nullable Object value, long lifetime) {
    keep(entry, value, lifetime);
    return CompletableFuture.completedFuture(true);
  }

  /** Gives the entry's result to those waiting for it, and to nobody else. */
  void drop(MemoEntry entry);

  /** Lets new calls join the entry's future, unless it has completed already. */
  void share(MemoEntry entry, SharedFuture future);

  /** Drops an entry whose future failed. It may be called twice. */
  void dropFailed(MemoEntry entry, Throwable failure);
}
