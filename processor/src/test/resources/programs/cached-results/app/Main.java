package app;

import static com.google.common.truth.Truth.assertThat;

import dev.curryleaf.memo.Memo;
import java.time.Duration;
import java.util.*;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;

final class Main {
  static class Inherited extends lib.Tokens {}

  static void run() throws InterruptedException {
    keepIf();
    lifetime();
  }

  private static void keepIf() {
    MemoizedResults<String> results = new MemoizedResults<>();
    keepsOnlyTheFirst(results.firstCache(), () -> results.first(List.of(1)), () -> results.first(List.of()));
    keepsOnlyTheFirst(results.repeatCache(), () -> results.repeat("a", 1), () -> results.repeat("a", 0));
    keepsOnlyTheFirst(results.wordsCache(), () -> results.words(1), () -> results.words(0));
    keepsOnlyTheFirst(results.blankCache(), () -> results.blank(""), () -> results.blank("a"));
    keepsOnlyTheFirst(ResultsFn.rootCache(), () -> ResultsFn.root(-1), () -> ResultsFn.root(1));
    keepsOnlyTheFirst(ResultsFn.sameCache(), () -> ResultsFn.same(1), () -> ResultsFn.same(0));
    keepsOnlyTheFirst(ResultsFn.invertedCache(), () -> ResultsFn.inverted("a"), () -> ResultsFn.inverted(null));
    keepsOnlyTheFirst(Results_OwnFn.textCache(), () -> Results_OwnFn.text("a"), () -> Results_OwnFn.text(""));
    keepsOnlyTheFirst(Results_OwnFn.formCache(), () -> Results_OwnFn.form(true), () -> Results_OwnFn.form(false));
    keepsOnlyTheFirst(results.blankCache(), () -> results.<String>blank(null), () -> results.blank("b"));

    var source = MemoizedResults_Source.wrap(count -> CompletableFuture.completedFuture(Collections.nCopies(count, "a")));
    keepsOnlyTheFirst(source.loadCache(), () -> source.load(1), () -> source.load(0));

    MemoizedMain_Inherited tokens = new MemoizedMain_Inherited();
    keepsOnlyTheFirst(tokens.tokenCache(), () -> tokens.token("long"), () -> tokens.token("a"));
  }

  private static void keepsOnlyTheFirst(Memo cache, Runnable kept, Runnable dropped) {
    cache.clear();
    dropped.run();
    assertThat(cache.size()).isEqualTo(0);
    kept.run();
    assertThat(cache.size()).isEqualTo(1);
  }

  private static void lifetime() throws InterruptedException {
    AtomicLong now = new AtomicLong();
    MemoizedResults<String> results = new MemoizedResults<>();
    List<Memo> caches = List.of(results.promiseCache(), results.secondsCache(), Results_LeaseFn.doubledCache());
    caches.forEach(cache -> cache.useClock(now::get));
    for (int seconds : new int[] {0, 4, 30, 100}) {
      results.promise(seconds);
      results.seconds(seconds);
      Results_LeaseFn.doubled(new Results.Lease(seconds / 2));
    }
    results.seconds(31);
    assertThat(caches.stream().map(Memo::size).toList()).containsExactly(3L, 3L, 3L);
    now.set(Duration.ofSeconds(5).toNanos());
    assertThat(caches.stream().map(Memo::size).toList()).containsExactly(2L, 2L, 2L);
    now.set(Duration.ofSeconds(61).toNanos());
    assertThat(caches.stream().map(Memo::size).toList()).containsExactly(1L, 0L, 1L).inOrder();
  }
}
