package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.Declaration.Host;
import dev.curryleaf.engine.harness.Declaration.Returns;
import dev.curryleaf.engine.harness.MapStore;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Promise 7: a chain of pending futures completes at any length, as one of plain futures does. */
@SuppressWarnings("FutureReturnValueIgnored") // Bodies return Object; the cache reads the futures.
class FutureChainsTest {
  private static final int LENGTH = 10_000;

  private final CompletableFuture<Object> opening = new CompletableFuture<>();

  static Stream<Declaration> declarations() {
    Declaration future = memoized().returning(Returns.FUTURE);
    return Stream.of(
        future, future.store(MapStore.class), memoized(), memoized().in(Host.MEMOIZER));
  }

  /** Makes each key's future wait for that of the key before it, and returns the last. */
  private CompletableFuture<Object> chain(
      List<CachedMethod> caches, int length, UnaryOperator<CompletableFuture<Object>> link)
      throws Exception {
    IntFunction<CachedMethod> cacheOf = key -> caches.get(key % caches.size());
    for (CachedMethod cached : caches) {
      cached.body = key ->
          key.equals(0) ? opening : link.apply(cacheOf.apply((int) key - 1).future((int) key - 1));
    }
    for (int key = 0; key < length; key++) {
      cacheOf.apply(key).future(key);
    }
    return cacheOf.apply(length).future(length);
  }

  private static CompletableFuture<Object> plusOne(CompletableFuture<Object> before) {
    return before.thenApply(value -> (int) value + 1);
  }

  @ParameterizedTest
  @MethodSource("declarations")
  void longChainCompletes(Declaration declaration) throws Exception {
    CachedMethod cached = declaration.create();
    var last = chain(List.of(cached), LENGTH, FutureChainsTest::plusOne);
    opening.complete(0);
    assertThat(last.getNow("pending")).isEqualTo(LENGTH);
    assertThat(cached.size()).isEqualTo(LENGTH + 1);
  }

  @ParameterizedTest
  @MethodSource("declarations")
  void longChainFailsAndFreesEveryKey(Declaration declaration) throws Exception {
    CachedMethod cached = declaration.create();
    var last = chain(List.of(cached), LENGTH, FutureChainsTest::plusOne);
    opening.completeExceptionally(new IOException());
    assertThat(last.isCompletedExceptionally()).isTrue();
    cached.body = CompletableFuture::completedFuture;
    for (int key = 0; key <= LENGTH; key++) {
      assertThat(cached.future(key).getNow("pending")).isEqualTo(key);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"returned as it is", "composed", "combined"})
  void chainThroughSeveralCachesCompletes(String how) throws Exception {
    var last =
        chain(declarations().map(Declaration::create).toList(), LENGTH, before -> switch (how) {
          case "composed" -> completedFuture(0).thenCompose(unused -> before);
          case "combined" -> before.thenCombine(completedFuture(0), (value, unused) -> value);
          default -> before;
        });
    opening.complete("opened");
    assertThat(last.getNow("pending")).isEqualTo("opened");
  }

  /** Were either pending, a {@code join} in its place would wait for ever. */
  @ParameterizedTest
  @ValueSource(strings = {"an earlier copy", "a new call"})
  void callbackAtAnyDepthSeesTheEffectOfCompletingAnotherFuture(String through) throws Exception {
    CachedMethod side = memoized().returning(Returns.FUTURE).create();
    List<Object> seen = new ArrayList<>();
    chain(
        List.of(memoized().returning(Returns.FUTURE).create()),
        100,
        before -> before.thenApply(value -> {
          var source = new CompletableFuture<Object>();
          side.body = key -> source;
          try {
            var earlier = side.future(value);
            source.complete("done");
            seen.add(
                (through.equals("a new call") ? side.future(value) : earlier).getNow("pending"));
          } catch (Exception e) {
            seen.add(e);
          }
          return (int) value + 1;
        }));
    opening.complete(0);
    assertThat(seen).isEqualTo(Collections.nCopies(100, "done"));
  }
}
