package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Combinations;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.Forgetting;
import dev.curryleaf.engine.harness.Pause;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Promise 7: futures. */
@SuppressWarnings("FutureReturnValueIgnored") // Bodies return Object; the cache reads the futures.
@ParameterizedClass
@MethodSource(Combinations.OF_FUTURES)
class FuturesTest {
  private final List<CompletableFuture<Object>> sources = new ArrayList<>();
  private final CachedMethod cached;

  FuturesTest(Declaration declaration) {
    cached = declaration.create();
    cached.body = key -> {
      var source = new CompletableFuture<Object>();
      sources.add(source);
      return source;
    };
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
        key -> cached.runs.get() == 1 ? source : CompletableFuture.completedFuture("retried");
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
    assertThat(cached.runs.get()).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"INVALIDATE", "CLEAR", "INVALIDATE_IF"})
  void forgottenFutureAnswersOnlyItsOwnCallers(Forgetting how) throws Exception {
    var old = cached.future("k");
    how.apply(cached, "k", null);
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
  void dependentOfTheMethodsOwnFutureGetsItsResult() throws Exception {
    var first = cached.future("k");
    var seen = sources.get(0).thenApply(value -> again());
    sources.get(0).complete("done");
    assertThat(seen.getNow(null)).isEqualTo("done");
    assertThat(first.getNow(null)).isEqualTo("done");
    assertThat(sources).hasSize(1);
  }

  @Test
  void putWinsOverAPendingFuture() throws Exception {
    var old = cached.future("k");
    cached.put("k", completedFuture("put"));
    sources.get(0).complete("old");
    assertThat(old.getNow(null)).isEqualTo("old");
    assertThat(again()).isEqualTo("put");
    assertThat(cached.size()).isEqualTo(1);
  }

  @Test
  void pendingFutureThatIsPutIsSharedAndDroppedIfItFails() throws Exception {
    var put = new CompletableFuture<Object>();
    cached.put("k", put);
    cached.future("k").cancel(true);
    var patient = cached.future("k");
    assertThat(sources).isEmpty();
    assertThat(put.completeExceptionally(new IOException())).isTrue();
    assertThat(patient.isCompletedExceptionally()).isTrue();
    assertThat(again()).isEqualTo("pending");
    assertThat(sources).hasSize(1);
  }

  @Test
  void peekSeesOnlyACompletedFutureAndGivesACopy() throws Exception {
    cached.future("k");
    assertThat(cached.peek("k")).isEmpty();
    sources.get(0).complete("done");
    var peeked = (CompletableFuture<?>) cached.peek("k").orElseThrow();
    assertThat(peeked.getNow(null)).isEqualTo("done");
    peeked.obtrudeException(new IOException());
    assertThat(again()).isEqualTo("done");
  }
}
