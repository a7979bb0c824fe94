package dev.curryleaf.support;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Drops results once the future of an {@code @Invalidates} method has completed. */
@SuppressWarnings("exports")
public final class Invalidations {
  private Invalidations() {}

  /**
   * Puts an invalidation between a future and its caller. Cancelling what is returned does not
   * reach the source, so work that still succeeds is still followed by its invalidation.
   *
   * @param source what the method returned
   * @param invalidation runs if the source completes normally, or at once if there is none
   * @param <V> the type of the future's value
   * @return a future that completes as the source does, but not before the invalidation has run,
   *     and that fails if the invalidation does; null only for null
   */
  // The result is as nullable as the source, and the callback passes a failure on by itself.
  @SuppressWarnings({"NullAway", "FutureReturnValueIgnored"})
  public static <V extends @Nullable Object> CompletableFuture<V> after(
      @Nullable CompletionStage<V> source, Runnable invalidation) {
    if (source == null) {
      invalidation.run();
      return null;
    }
    // Plain dependents are completed in a loop, so a chain of any length fits on the stack.
    CompletionStage<V> invalidated = source.thenApply(value -> {
      invalidation.run();
      return value;
    });
    CompletableFuture<Boolean> wired = new CompletableFuture<>();
    CompletableFuture<V> callers = wired.thenCompose(unused -> invalidated);
    // Completing the first link comes last, so that a source that has failed already is unwrapped.
    source.whenComplete((value, failure) -> SharedFuture.failUnwrapped(callers, failure));
    wired.complete(true);
    return callers;
  }
}
