package dev.curryleaf.support;

import java.time.Duration;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Judges what a method returned: whether it is kept, for how long, and whether that has to wait for
 * a future. It runs the user's {@code keepIf} and {@code lifetime}, so no lock may be held.
 */
final class Results {
  private static final long NOT_KEPT = 0;

  private final Object method;
  private final boolean nulls;
  private final boolean declaredFuture;
  private final @Nullable Predicate<Object> keepIf;
  private final @Nullable Function<Object, @Nullable Duration> lifetime;

  Results(
      Object method,
      boolean nulls,
      boolean declaredFuture,
      @Nullable Predicate<Object> keepIf,
      @Nullable Function<Object, @Nullable Duration> lifetime) {
    this.method = method;
    this.nulls = nulls;
    this.declaredFuture = declaredFuture;
    this.keepIf = keepIf;
    this.lifetime = lifetime;
  }

  /** Whether a primitive result is kept without anyone looking at it, and so need not be boxed. */
  boolean keepsAll() {
    return keepIf == null && lifetime == null;
  }

  /** Sets the entry's result, and reports it now or when its future completes. */
  void complete(MemoEntry entry, @Nullable Object result, Destination to) {
    if (result != null && SharedFuture.isFuture(result)) {
      follow(entry, (CompletionStage<?>) result, to);
    } else {
      entry.setResult(result);
      settle(entry, result, result, to);
    }
  }

  /** Gives a new entry's key the result, as if the method had just returned it. */
  void put(MemoEntry entry, @Nullable Object result, Storage storage) {
    if (result instanceof CompletionStage<?> source) {
      storage.takeKey(entry);
      follow(entry, source, storage);
      return;
    }
    long nanos = lifetimeOf(result, result);
    if (nanos == NOT_KEPT) {
      storage.invalidate(entry);
    } else {
      entry.setResult(result);
      storage.put(entry, result, nanos);
    }
  }

  private void follow(MemoEntry entry, CompletionStage<?> source, Destination to) {
    // A future that is done already is dealt with by its caller, who can wait for a store.
    boolean detached = to.mayBlock() && !SharedFuture.isDone(source);
    SharedFuture future = new SharedFuture(source, detached, (value, failure) -> {
      if (failure != null) {
        to.dropFailed(entry, failure);
        return null;
      }
      // Behind a type variable, the user's rules and store expect the future and not its value.
      Object result = declaredFuture ? value : source;
      if (detached) {
        return settleWithoutBlocking(entry, result, value, to);
      }
      settle(entry, result, value, to);
      return null;
    });
    entry.setResult(declaredFuture || SharedFuture.canStandInFor(source) ? future : source);
    future.follow();
    to.share(entry, future);
  }

  private void settle(
      MemoEntry entry, @Nullable Object result, @Nullable Object value, Destination to) {
    long nanos = lifetimeOf(result, value);
    if (nanos == NOT_KEPT) {
      to.drop(entry);
    } else {
      to.keep(entry, result, nanos);
    }
  }

  private @Nullable CompletionStage<?> settleWithoutBlocking(
      MemoEntry entry, @Nullable Object result, @Nullable Object value, Destination to) {
    long nanos = lifetimeOf(result, value);
    if (nanos == NOT_KEPT) {
      to.drop(entry);
      return null;
    }
    return to.keepWithoutBlocking(entry, result, nanos);
  }

  private long lifetimeOf(@Nullable Object result, @Nullable Object value) {
    if (result == null || value == null) {
      return nulls ? Long.MAX_VALUE : NOT_KEPT;
    }
    if (keepIf != null && !keepIf.test(result)) {
      return NOT_KEPT;
    }
    if (lifetime == null) {
      return Long.MAX_VALUE;
    }
    Duration own = lifetime.apply(result);
    if (own == null) {
      throw new NullPointerException(
          "The lifetime of a result of " + method + " is null; give Duration.ZERO to not keep it");
    }
    return Math.max(NOT_KEPT, TimeUnit.NANOSECONDS.convert(own));
  }
}
