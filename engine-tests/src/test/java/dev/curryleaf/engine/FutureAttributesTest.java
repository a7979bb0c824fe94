package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.Declaration.Returns;
import dev.curryleaf.engine.harness.Judged;
import dev.curryleaf.function.Fns;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Promise 7: what the attributes mean for a future. */
@SuppressWarnings("FutureReturnValueIgnored") // Bodies return Object; the cache reads the futures.
class FutureAttributesTest {
  private final List<CompletableFuture<Object>> sources = new ArrayList<>();

  private CachedMethod pending(Declaration declaration) {
    CachedMethod made = declaration.returning(Returns.FUTURE).create();
    made.body = key -> {
      var source = new CompletableFuture<Object>();
      sources.add(source);
      return source;
    };
    return made;
  }

  @Test
  void futureOfNullIsDroppedWhenNullsAreSkipped() throws Exception {
    CachedMethod skipping = pending(memoized().skipNulls());
    var copy = skipping.future("k");
    sources.get(0).complete(null);
    assertThat(copy.getNow("pending")).isNull();
    assertThat(skipping.future("k").isDone()).isFalse();
  }

  @Test
  void pendingFutureIsNeitherEvictedNorAged() throws Exception {
    CachedMethod bounded = pending(memoized().maxSize(1).expireAfterWrite(10));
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
    Function<String, CompletableFuture<Object>> f = Fns.memoize((String key) -> {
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

  @Test
  void keepIfAndLifetimeSeeTheValueAndCountFromCompletion() throws Exception {
    CachedMethod judging = pending(memoized().keepIf().lifetime());
    AtomicLong now = new AtomicLong();
    judging.useClock(now::get);
    var unwanted = judging.future("k");
    sources.get(0).complete(Judged.unwanted());
    assertThat(unwanted.getNow(null)).isInstanceOf(Judged.class);
    assertThat(judging.future("k").isDone()).isFalse();
    now.set(500);
    sources.get(1).complete(Judged.lasting(10));
    now.set(509);
    assertThat(judging.future("k").isDone()).isTrue();
    now.set(510);
    assertThat(judging.future("k").isDone()).isFalse();
  }

  @Test
  void keepIfThatThrowsFailsTheCopiesAndFreesTheKey() throws Exception {
    CachedMethod judging = pending(memoized().keepIf().lifetime());
    var copy = judging.future("k");
    sources.get(0).complete(Judged.whenAsked(() -> Integer.parseInt("x")));
    assertThat(copy.isCompletedExceptionally()).isTrue();
    assertThat(judging.future("k").isDone()).isFalse();
  }

  @Test
  void keepIfMayAskForTheKeyThatItIsJudging() throws Exception {
    CachedMethod judging = pending(memoized().keepIf().lifetime());
    var copy = judging.future("k");
    List<Object> inner = new ArrayList<>();
    Judged value = Judged.whenAsked(() -> inner.add(assertDoesNotThrow(() -> judging.get("k"))));
    sources.get(0).complete(value);
    assertThat(copy.getNow(null)).isSameInstanceAs(value);
    assertThat(inner).hasSize(2);
    assertThat(((CompletableFuture<?>) inner.get(0)).getNow(null)).isSameInstanceAs(value);
  }
}
