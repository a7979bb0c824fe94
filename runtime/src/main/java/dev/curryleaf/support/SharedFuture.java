package dev.curryleaf.support;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the future that a method returned and its callers. When that one completes, the
 * cache first keeps or drops the entry, and only then do the callers' copies complete.
 *
 * <p>A copy may be the source of another key's future, and so on for any number of keys. So copies
 * are ordinary dependents of the source, which {@link CompletableFuture} completes in a loop.
 * Completing them from a callback would recurse, and overflow the stack.
 */
// Callbacks pass their outcome on by themselves.
@SuppressWarnings("FutureReturnValueIgnored")
final class SharedFuture {
  private static final int MAX_NESTED_FAILURES = 16;
  private static final ThreadLocal<int[]> NESTED_FAILURES = new ThreadLocal<>();

  /** Is told of the source's value or failure. If it throws, the future fails. */
  interface Listener {
    /** Returns null if it has finished, or else a stage that completes when it has. */
    @Nullable
    CompletionStage<?> tell(@Nullable Object value, @Nullable Throwable failure);
  }

  /**
   * On JDK 17, a failing {@code instanceof} of an interface searches all of a class's interfaces.
   */
  private static final ClassValue<Boolean> IS_FUTURE = new ClassValue<>() {
    @Override
    protected Boolean computeValue(Class<?> type) {
      return CompletionStage.class.isAssignableFrom(type);
    }
  };

  /** What is needed only until the cache has dealt with the source's outcome. */
  private static final class Pending {
    final CompletionStage<?> source;
    final boolean detached;
    final Listener cache;

    /** Completes as the source does, once the cache has been told. */
    volatile @Nullable CompletableFuture<?> afterCache;

    Pending(CompletionStage<?> source, boolean detached, Listener cache) {
      this.source = source;
      this.detached = detached;
      this.cache = cache;
    }
  }

  /** The outcome, once the cache has been told. It is never handed out. */
  private final CompletableFuture<@Nullable Object> settled = new CompletableFuture<>();

  private volatile @Nullable Pending pending;

  /** Only if it is detached may the listener finish after it has returned. */
  SharedFuture(CompletionStage<?> source, boolean detached, Listener cache) {
    pending = new Pending(source, detached, cache);
  }

  private SharedFuture() {}

  /** Returns one that has its value already. */
  static SharedFuture of(@Nullable Object value) {
    SharedFuture done = new SharedFuture();
    done.settled.complete(value);
    return done;
  }

  static boolean isFuture(@Nullable Object result) {
    return result != null && IS_FUTURE.get(result.getClass());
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

  /** Gives a caller its own future, which fails with the source's exception, unwrapped. */
  CompletableFuture<?> copy() {
    // The source's other callbacks may run before ours, and call the method again.
    Pending waiting = pending;
    CompletableFuture<?> ahead =
        waiting == null || settled.isDone() ? settled : view(waiting.source);
    if (ahead != null && ahead.isDone() && !ahead.isCompletedExceptionally()) {
      return CompletableFuture.completedFuture(ahead.join());
    }
    CompletableFuture<?> afterCache = waiting == null ? null : waiting.afterCache;
    if (afterCache != null) {
      // Not afterCache.copy(): a subclass's copies may cancel their source, as HttpClient's do.
      CompletableFuture<?> dependent =
          CompletableFuture.completedFuture(true).thenCompose(unused -> afterCache);
      settled.whenComplete((value, failure) -> failUnwrapped(dependent, failure));
      if (!settled.isCompletedExceptionally()) {
        return dependent;
      }
    }
    CompletableFuture<@Nullable Object> copy = new CompletableFuture<>();
    settled.handle((value, failure) ->
        failure == null ? copy.complete(value) : copy.completeExceptionally(failure));
    return copy;
  }

  /** Fails a dependent before it would get the failure wrapped, unless that would nest too deep. */
  static void failUnwrapped(CompletableFuture<?> dependent, @Nullable Throwable failure) {
    if (failure == null || failure instanceof CompletionException) {
      return;
    }
    int[] depth = NESTED_FAILURES.get();
    if (depth == null) {
      depth = new int[1];
      NESTED_FAILURES.set(depth);
    }
    try {
      if (++depth[0] <= MAX_NESTED_FAILURES) {
        dependent.completeExceptionally(failure);
      }
    } finally {
      depth[0]--;
    }
  }

  /** Has the cache told of the source's outcome, now if it has one. */
  void follow() {
    Pending waiting = pending;
    if (waiting != null) {
      CompletionStage<?> told =
          waiting.source.whenComplete((value, failure) -> settle(waiting, value, failure));
      waiting.afterCache = view(waiting.detached ? told.thenCompose(value -> settled) : told);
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
      CompletableFuture<?> afterCache = waiting.afterCache;
      if (source.isCompletedExceptionally() || (afterCache != null && afterCache.isDone())) {
        follow();
      }
    }
  }

  private void settle(Pending waiting, @Nullable Object value, @Nullable Throwable failure) {
    if (failure != null) {
      fail(waiting, failure);
      return;
    }
    CompletionStage<?> keeping;
    try {
      keeping = waiting.cache.tell(value, null);
    } catch (Throwable fromUserCode) {
      fail(waiting, fromUserCode);
      throw fromUserCode;
    }
    if (keeping == null) {
      succeed(value);
      return;
    }
    keeping.whenComplete((kept, fault) -> {
      if (fault == null) {
        succeed(value);
      } else {
        Throwable cause = fault instanceof CompletionException ? fault.getCause() : null;
        fail(waiting, cause == null ? fault : cause);
      }
    });
  }

  private void succeed(@Nullable Object value) {
    settled.complete(value);
    pending = null;
  }

  private void fail(Pending waiting, Throwable failure) {
    try {
      waiting.cache.tell(null, failure);
    } finally {
      settled.completeExceptionally(failure);
    }
    pending = null;
  }

  /** Whether a stage is known to have completed. */
  static boolean isDone(CompletionStage<?> stage) {
    CompletableFuture<?> future = view(stage);
    return future != null && future.isDone();
  }

  /** Returns the stage as a future that can be asked whether it is done, if it offers one. */
  private static @Nullable CompletableFuture<?> view(CompletionStage<?> stage) {
    try {
      return stage.toCompletableFuture();
    } catch (UnsupportedOperationException refused) {
      return null;
    }
  }
}
