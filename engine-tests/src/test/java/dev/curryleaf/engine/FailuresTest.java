package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Combinations;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.Pause;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.SocketTimeoutException;
import java.nio.channels.ClosedByInterruptException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Promise 4: failures and interrupts. */
@ParameterizedClass
@MethodSource(Combinations.OF_VALUES)
class FailuresTest {
  private final CachedMethod cached;
  private final Pause pause = new Pause();

  FailuresTest(Declaration declaration) {
    cached = declaration.create();
    cached.body = key -> "recomputed";
  }

  static Stream<Exception> shared() {
    Exception circular = new IllegalStateException();
    circular.initCause(new IOException(circular));
    return Stream.of(
        new IOException(),
        new IllegalArgumentException(),
        new SocketTimeoutException(),
        new InterruptedIOException("timeout"),
        new UncheckedIOException(new InterruptedIOException("timeout")),
        new ExecutionException("another thread's interrupt", new InterruptedException()),
        circular);
  }

  @ParameterizedTest
  @MethodSource("shared")
  void waitersGetTheVeryFailureAndItIsNotCached(Exception failure) throws Exception {
    Caller first = pause.computing(cached, "k", key -> raise(failure));
    Caller waiter = Caller.waiting(() -> cached.get("k"));
    pause.release();
    assertThat(first.failure()).isSameInstanceAs(failure);
    assertThat(waiter.failure()).isSameInstanceAs(failure);
    assertThat(cached.size()).isEqualTo(0);
    assertThat(cached.get("k")).isEqualTo("recomputed");
  }

  static Stream<Throwable> personal() {
    return Stream.of(
        new AssertionError(),
        new StackOverflowError(),
        new InterruptedException(),
        new UncheckedIOException(new ClosedByInterruptException()),
        new IllegalStateException(new InterruptedException()));
  }

  @ParameterizedTest
  @MethodSource("personal")
  void afterAnErrorOrInterruptOneWaiterComputes(Throwable failure) throws Exception {
    Caller first = pause.computing(cached, "k", key -> raise(failure));
    Caller one = Caller.waiting(() -> cached.get("k"));
    Caller two = Caller.waiting(() -> cached.get("k"));
    pause.release();
    assertThat(first.failure()).isSameInstanceAs(failure);
    assertThat(one.result()).isEqualTo("recomputed");
    assertThat(two.result()).isEqualTo("recomputed");
    assertThat(cached.runs.get()).isEqualTo(2);
  }

  @Test
  void failureWithTheFlagSetCountsAsAnInterrupt() throws Exception {
    Caller first = pause.computing(cached, "k", key -> {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    });
    Caller waiter = Caller.waiting(() -> cached.get("k"));
    pause.release();
    assertThat(first.failure()).isInstanceOf(CancellationException.class);
    assertThat(waiter.result()).isEqualTo("recomputed");
  }

  @Test
  void otherInterruptedWaiterWaitsOnAndKeepsItsFlag() throws Exception {
    Caller first = pause.computing(cached, "k", key -> "first");
    Caller waiter = Caller.waiting(() -> List.of(cached.get("k"), Thread.interrupted()));
    waiter.thread.interrupt();
    Caller.until(() -> !waiter.thread.isInterrupted());
    waiter.untilAsleep();
    pause.release();
    assertThat(first.result()).isEqualTo("first");
    assertThat(waiter.result()).isEqualTo(List.of("first", true));
  }

  private static Object raise(Throwable failure) throws Exception {
    if (failure instanceof Error error) {
      throw error;
    }
    throw (Exception) failure;
  }
}
