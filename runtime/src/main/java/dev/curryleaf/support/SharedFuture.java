package dev.curryleaf.support;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the future that a method returned and its callers. When that one completes, the
 * cache first keeps or drops the entry, and only then do the callers' copies complete.
 */
final class SharedFuture implements BiConsumer<@Nullable Object, @Nullable Throwable> {
  /** What callers get copies of. It is never handed out, so nobody else can complete it. */
  final CompletableFuture<@Nullable Object> shared = new CompletableFuture<>();

  private final MemoCache cache;
  private final MemoEntry entry;
  private final CompletionStage<?> source;
  private volatile @Nullable CompletionStage<?> relayed;

  SharedFuture(MemoCache cache, MemoEntry entry, CompletionStage<?> source) {
    this.cache = cache;
    this.entry = entry;
    this.source = source;
  }

  /** Unlike {@link CompletableFuture#copy}, this does not wrap a failure. */
  @SuppressWarnings("FutureReturnValueIgnored") // The outcome goes to the copy.
  static <V extends @Nullable Object> CompletableFuture<V> copy(CompletableFuture<V> shared) {
    if (shared.isDone() && !shared.isCompletedExceptionally()) {
      return CompletableFuture.completedFuture(shared.join());
    }
    CompletableFuture<V> copy = new CompletableFuture<>();
    shared.handle((value, failure) ->
        failure == null ? copy.complete(value) : copy.completeExceptionally(failure));
    return copy;
  }

  void follow() {
    try {
      relayed = source.whenComplete(this);
    } catch (Throwable broken) {
      shared.completeExceptionally(broken);
      throw broken;
    }
  }

  /**
   * Settles now if the source has failed, since its other dependents may run first and call again;
   * or if the callback has been and gone, which means that it ran out of stack or memory.
   */
  void catchUp() {
    // A subclass may refuse to be asked, as the JDK's minimal stage does.
    if (source.getClass() == CompletableFuture.class
        && (((CompletableFuture<?>) source).isCompletedExceptionally()
            || (relayed instanceof CompletableFuture<?> callback && callback.isDone()))
        && !shared.isDone()) {
      follow();
    }
  }

  @Override
  public void accept(@Nullable Object value, @Nullable Throwable failure) {
    Throwable thrown = failure;
    if (thrown == null) {
      try {
        cache.finish(entry, value);
        shared.complete(value);
        return;
      } catch (Throwable fromStoreOrClock) {
        thrown = fromStoreOrClock;
      }
    }
    try {
      cache.discard(entry);
    } finally {
      shared.completeExceptionally(thrown);
    }
  }
}
