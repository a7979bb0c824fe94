package app;

import static com.google.common.truth.Truth.assertThat;

import dev.curryleaf.memo.Memo;
import java.time.Duration;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;

final class Main {
  private static final AtomicLong NOW = new AtomicLong();
  private static final Deque<Runnable> TASKS = new ArrayDeque<>();

  static void run() throws Exception {
    refreshes(RatesFn.baseCache(), () -> RatesFn.base(7), "7:1true", "7:2true");
    Rates.Pair pair = new Rates.Pair("a");
    refreshes(Rates_PairFn.quoteCache(), () -> Rates_PairFn.quote(pair, "b"), "ab1true", "ab2true");
    refreshes(Rates_ZoneFn.sizeCache(), () -> Rates_ZoneFn.size(Rates.Zone.EURO), 1, 2);
    var feed = MemoizedRates_Feed.wrap((name, more) -> CompletableFuture.completedFuture(name + Rates.version));
    refreshes(feed.latestCache(), () -> feed.latest("a", List.of()).join(), "a1", "a2");
    aRefreshHasItsOwnArguments();
  }

  private static void refreshes(Memo cache, Callable<Object> call, Object first, Object second) throws Exception {
    start(cache);
    assertThat(call.call()).isEqualTo(first);
    age();
    assertThat(call.call()).isEqualTo(first);
    assertThat(call.call()).isEqualTo(first);
    assertThat(TASKS).hasSize(1);
    TASKS.remove().run();
    assertThat(call.call()).isEqualTo(second);
    assertThat(TASKS).isEmpty();
  }

  private static void aRefreshHasItsOwnArguments() {
    MemoizedRates rates = new MemoizedRates();
    start(rates.describeCache());
    TreeSet<String> set = new TreeSet<>(Set.of("a"));
    Map<String, Integer> map = new HashMap<>(Map.of("b", 1));
    List<String> trace = new ArrayList<>(List.of("second"));
    int[] numbers = {1, 2};
    rates.describe(set, map, List.of("first"), numbers);
    age();
    rates.describe(set, map, trace, numbers);
    set.clear();
    map.clear();
    trace.clear();
    numbers[0] = 9;
    TASKS.remove().run();

    assertThat(rates.describeCache().peek(new TreeSet<>(Set.of("a")), Map.of("b", 1), 1, 2))
        .hasValue("2 [a]{b=1}[second][1, 2]");
  }

  private static void start(Memo cache) {
    cache.useClock(NOW::get);
    cache.useExecutor(TASKS::add);
    Rates.version = 1;
  }

  private static void age() {
    Rates.version = 2;
    NOW.addAndGet(Duration.ofSeconds(61).toNanos());
  }
}
