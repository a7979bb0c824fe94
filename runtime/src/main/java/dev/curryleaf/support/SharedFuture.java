package dev.curryleaf.support;

import dev.curryleaf.internal.concurrent.Trampoline;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the future that a method returned and its callers. When that one completes, the
 * cache first keeps or drops the entry, and only then do the callers' copies complete.
 */
final class SharedFuture {
  /** What is needed only until the cache has dealt with the source's outcome. */
  private static final class Pending {
    final CompletionStage<?> source;
    final BiConsumer<@Nullable Object, @Nullable Throwable> cache;
    volatile @Nullable CompletionStage<?> callback;

    Pending(CompletionStage<?> source, BiConsumer<@Nullable Object, @Nullable Throwable> cache) {
      this.source = source;
      this.cache = cache;
    }
  }

  /** What callers get copies of. It is never handed out, so nobody else can complete it. */
  private final CompletableFuture<@Nullable Object> shared = new CompletableFuture<>();

  private volatile @Nullable Pending pending;

  /** Takes what to tell of the source's value or failure. If that throws, the future fails. */
  SharedFuture(CompletionStage<?> source, BiConsumer<@Nullable Object, @Nullable Throwable> cache) {
    pending = new Pending(source, cache);
  }

  private SharedFuture() {}

  /** Returns one that has its value already. */
  static SharedFuture of(@Nullable Object value) {
    SharedFuture done = new SharedFuture();
    done.shared.complete(value);
    return done;
  }

  /** Whether a copy will do, since no caller can be expecting the source's very class. */
  static boolean canStandInFor(CompletionStage<?> source) {
    Class<?> type = source.getClass();
    if (type.isAnonymousClass()) {
      type = type.getSuperclass();
    }
    String module = type.getModule().getName();
    return source instanceof CompletableFuture<?> && module != null && module.startsWith("java.");
  }

  /** Gives a caller its own future. Unlike {@link CompletableFuture#copy}, it wraps no failure. */
  @SuppressWarnings("FutureReturnValueIgnored") // The outcome goes to the copy.
  CompletableFuture<?> copy() {
    // The source's other callbacks may run before ours, and call the method again.
    Pending waiting = pending;
    CompletableFuture<?> ahead = waiting == null || shared.isDone() ? shared : view(waiting.source);
    if (ahead != null && ahead.isDone() && !ahead.isCompletedExceptionally()) {
      return CompletableFuture.completedFuture(ahead.join());
    }
    CompletableFuture<@Nullable Object> copy = new CompletableFuture<>();
    shared.handle((value, failure) ->
        failure == null ? copy.complete(value) : copy.completeExceptionally(failure));
    return copy;
  }

  void follow() {
    Pending waiting = pending;
    if (waiting == null) {
      return;
    }
    try {
      waiting.callback =
          waiting.source.whenComplete((value, failure) -> settle(waiting, value, failure));
    } catch (Throwable broken) {
      shared.completeExceptionally(broken);
      throw broken;
    }
  }

  /**
   * Settles now if the source has failed, since its other callbacks may run first and call again;
   * or if our callback has run without settling, which means that it ran out of stack or memory.
   */
  void catchUp() {
    Pending waiting = pending;
    CompletableFuture<?> source = waiting == null ? null : view(waiting.source);
    if (waiting != null && source != null && source.isDone()) {
      CompletableFuture<?> callback = view(waiting.callback);
      if (source.isCompletedExceptionally() || (callback != null && callback.isDone())) {
        follow();
      }
    }
  }

  private void settle(Pending waiting, @Nullable Object value, @Nullable Throwable failure) {
    if (failure != null) {
      fail(waiting, failure);
      return;
    }
    try {
      waiting.cache.accept(value, null);
    } catch (Throwable fromUserCode) {
      fail(waiting, fromUserCode);
      return;
    }
    release(() -> shared.complete(value));
  }

  private void fail(Pending waiting, Throwable failure) {
    try {
      waiting.cache.accept(null, failure);
    } finally {
      release(() -> shared.completeExceptionally(failure));
    }
  }

  /** A copy may be the source of another key's future, and so on for any number of keys. */
  private void release(Runnable completion) {
    Runnable task = () -> {
      completion.run();
      pending = null;
    };
    if (shared.getNumberOfDependents() == 0) {
      task.run(); // No callback follows, and the caller may be about to ask for the outcome.
    } else {
      Trampoline.run(task);
    }
  }

  /** Returns a future that can be asked whether the stage is done, if it offers one. */
  private static @Nullable CompletableFuture<?> view(@Nullable CompletionStage<?> stage) {
    try {
      return stage == null ? null : stage.toCompletableFuture();
    } catch (UnsupportedOperationException refused) {
      return null;
    }
  }
}
