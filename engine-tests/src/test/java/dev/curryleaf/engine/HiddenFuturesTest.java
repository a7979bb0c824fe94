package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;

import dev.curryleaf.Memoized;
import dev.curryleaf.function.MemoFn0;
import dev.curryleaf.function.Memoizer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Promise 7 where the declared result is a type variable. {@link FuturesTest} has the rest. */
@SuppressWarnings("FutureReturnValueIgnored") // Some calls are there to fill the cache.
class HiddenFuturesTest {
  interface Loader<V> {
    @Memoized
    V load(int id);

    @Memoized
    default V only() {
      return load(0);
    }
  }

  /** A future that the engine cannot make another of. */
  static final class Call extends CompletableFuture<String> {}

  private final List<CompletableFuture<String>> sources = new ArrayList<>();

  private CompletableFuture<String> newSource() {
    sources.add(new CompletableFuture<>());
    return sources.get(sources.size() - 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"with a key", "without a key", "Memoizer without a key"})
  void cancelReachesNobodyElseAndAFailureIsDropped(String kind) {
    Loader<CompletableFuture<String>> loader =
        MemoizedHiddenFuturesTest_Loader.wrap(id -> newSource());
    MemoFn0<CompletableFuture<String>> function = Memoizer.create().of(() -> newSource());
    Supplier<CompletableFuture<String>> call = switch (kind) {
      case "with a key" -> () -> loader.load(1);
      case "without a key" -> loader::only;
      default -> function;
    };
    call.get().cancel(true);
    var patient = call.get();
    assertThat(patient.isDone()).isFalse();
    sources.get(0).completeExceptionally(new IOException());
    assertThat(patient.isCompletedExceptionally()).isTrue();
    var retry = call.get();
    sources.get(1).complete("done");
    assertThat(retry.getNow("pending")).isEqualTo("done");
    call.get().obtrudeValue("spoiled");
    assertThat(call.get().getNow("pending")).isEqualTo("done");
    assertThat(sources).hasSize(2);
  }

  @Test
  void futureOfTheUsersOwnClassKeepsItsClassAndIsDroppedIfItFails() {
    Loader<Call> loader = MemoizedHiddenFuturesTest_Loader.wrap(id -> new Call());
    Call first = loader.load(1);
    assertThat(loader.load(1)).isSameInstanceAs(first);
    first.completeExceptionally(new IOException());
    Call second = loader.load(1);
    assertThat(second.isDone()).isFalse();
    second.complete("done");
    assertThat(loader.load(1).getNow("pending")).isEqualTo("done");
  }

  @Test
  void oneCacheMayHoldFuturesAndValues() {
    Loader<Object> loader =
        MemoizedHiddenFuturesTest_Loader.wrap(id -> id == 0 ? newSource() : "value");
    loader.load(0);
    assertThat(loader.load(1)).isEqualTo("value");
    sources.get(0).complete("done");
    assertThat(((CompletableFuture<?>) loader.load(0)).getNow(null)).isEqualTo("done");
    assertThat(loader.load(1)).isEqualTo("value");
  }
}
