package dev.curryleaf.support;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Promise 7: futures. */
@SuppressWarnings("FutureReturnValueIgnored") // Bodies return Object; the cache reads the futures.
class FuturesTest {
  private final List<CompletableFuture<Object>> sources = new ArrayList<>();
  private final Cached cached = pending(Cached.spec());

  private Cached pending(MemoSpec spec) {
    Cached made = new Cached(spec.future());
    made.body = key -> {
      var source = new CompletableFuture<Object>();
      sources.add(source);
      return source;
    };
    return made;
  }

  @Test
  void pendingFutureIsSharedThroughSeparateCopies() throws Exception {
    var cancelled = cached.future("k");
    var forged = cached.future("k");
    var patient = cached.future("k");
    cancelled.cancel(true);
    forged.complete("forged");
    assertThat(patient.isDone()).isFalse();
    assertThat(cached.size()).isEqualTo(0);
    sources.get(0).complete("done");
    assertThat(patient.getNow("pending")).isEqualTo("done");
    assertThat(cached.future("k").getNow("pending")).isEqualTo("done");
    assertThat(cached.size()).isEqualTo(1);
    assertThat(sources).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void failureIsDroppedBeforeCallersSeeItUnwrapped(boolean subclass) throws Exception {
    var failure = new IOException();
    var source = subclass ? new CompletableFuture<Object>() {} : new CompletableFuture<Object>();
    cached.body =
        key -> cached.calls.get() == 1 ? source : CompletableFuture.completedFuture("retried");
    var seen = cached.future("k").handle((value, thrown) -> List.of(thrown, again()));
    source.completeExceptionally(failure);
    assertThat(seen.getNow(null)).containsExactly(failure, "retried");
  }

  @Test
  void dependentOfTheMethodsOwnFutureMayRetryToo() throws Exception {
    var first = cached.future("k");
    var retry = sources.get(0).handle((value, thrown) -> again());
    sources.get(0).completeExceptionally(new IOException());
    assertThat(retry.getNow(null)).isEqualTo("pending");
    assertThat(first.isCompletedExceptionally()).isTrue();
    assertThat(sources).hasSize(2);
  }

  private Object again() {
    try {
      return cached.future("k").getNow("pending");
    } catch (Exception e) {
      return e;
    }
  }

  @Test
  void cancelledFutureIsDropped() throws Exception {
    var copy = cached.future("k");
    sources.get(0).cancel(false);
    assertThat(copy.isCancelled()).isTrue();
    assertThat(cached.future("k").isDone()).isFalse();
  }

  @Test
  void stageThatHasFailedAlreadyIsNotKept() throws Exception {
    var failure = new IOException();
    cached.body = key -> CompletableFuture.failedStage(failure);
    assertThat(assertThrows(ExecutionException.class, cached.future("k")::get))
        .hasCauseThat()
        .isSameInstanceAs(failure);
    cached.body = key -> CompletableFuture.completedStage("done");
    assertThat(cached.future("k").getNow(null)).isEqualTo("done");
  }

  @Test
  void nullInPlaceOfAFutureIsAResult() throws Exception {
    cached.body = key -> null;
    assertThat(cached.future("k")).isNull();
    assertThat(cached.future("k")).isNull();
    assertThat(cached.calls.get()).isEqualTo(1);
  }

  @Test
  void futureOfNullIsDroppedWhenNullsAreSkipped() throws Exception {
    Cached skipping = pending(Cached.spec().skipNulls());
    var copy = skipping.future("k");
    sources.get(0).complete(null);
    assertThat(copy.getNow("pending")).isNull();
    assertThat(skipping.future("k").isDone()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void forgottenFutureAnswersOnlyItsOwnCallers(boolean clear) throws Exception {
    var old = cached.future("k");
    if (clear) {
      cached.clear();
    } else {
      cached.invalidate("k");
    }
    sources.get(0).complete("old");
    assertThat(old.getNow(null)).isEqualTo("old");
    assertThat(cached.size()).isEqualTo(0);
    assertThat(cached.future("k").isDone()).isFalse();
  }

  @Test
  void futureInvalidatedBeforeItIsReturnedIsNotShared() throws Exception {
    Pause pause = new Pause();
    Caller old = pause.computing(cached, "k", key -> CompletableFuture.completedFuture("old"));
    cached.invalidate("k");
    pause.release();
    old.result();
    assertThat(cached.size()).isEqualTo(0);
    assertThat(cached.future("k").isDone()).isFalse();
  }

  @Test
  void pendingFutureIsNeitherEvictedNorAged() throws Exception {
    Cached bounded = pending(Cached.spec().maxSize(1).expireAfterWrite(10));
    AtomicLong now = new AtomicLong();
    bounded.useClock(now::get);
    var slow = bounded.future("slow");
    assertThat(bounded.future("quick").isDone()).isFalse();
    sources.get(1).complete("quick");
    now.set(1000);
    assertThat(bounded.future("slow").isDone()).isFalse();
    sources.get(0).complete("slow");
    now.set(1009);
    assertThat(bounded.future("slow").getNow(null)).isEqualTo(slow.getNow("pending"));
    assertThat(bounded.size()).isEqualTo(1);
    assertThat(sources).hasSize(2);
  }

  @Test
  void memoizedFunctionTreatsFuturesAlike() {
    Function<String, CompletableFuture<Object>> f = Memoizers.memoize("f", key -> {
      sources.add(new CompletableFuture<>());
      return sources.get(sources.size() - 1);
    });
    f.apply("k").cancel(true);
    assertThat(sources.get(0).completeExceptionally(new IOException())).isTrue();
    var second = f.apply("k");
    sources.get(1).complete("done");
    assertThat(second.getNow(null)).isEqualTo("done");
    assertThat(f.apply("k")).isNotSameInstanceAs(f.apply("k"));
  }
}
