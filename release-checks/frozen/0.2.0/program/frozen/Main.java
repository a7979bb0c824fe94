package frozen;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.curryleaf.memo.Memos;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;

/** Drives the generated code, and notes what it does. */
public final class Main {
  private final StringBuilder transcript = new StringBuilder();
  private final AtomicLong now = new AtomicLong();

  private Main() {}

  public static String run() throws InterruptedException {
    Main main = new Main();
    main.companion();
    main.refresh();
    main.results();
    main.invalidation();
    main.store();
    return main.transcript.toString();
  }

  private void companion() {
    note("predicate", MathsFn.isAmong(1, 2), MathsFn.isAmong(1, 2).equals(MathsFn.isAmong(1, 2)));
    note("recursion", MathsFn.fib(50), Maths.calls);
    MathsFn.FibCache fibs = MathsFn.fibCache();
    fibs.invalidateIf(n -> n > 10);
    fibs.put(11, 0);
    note("handle", fibs.name(), fibs.size(), fibs.peek(10), fibs.peek(12), MathsFn.fib(12));

    Set<Integer> factors = new HashSet<>(Set.of(1, 4));
    note("key", MathsFn.product(factors, 1), MathsFn.product(factors, -1));
    factors.clear();
    note("copied", MathsFn.product(Set.of(1, 4), 1), MathsFn.productCache().size());
    note(
        "stats",
        MathsFn.productCache().keepsStats(),
        MathsFn.productCache().stats().hits());
    note(
        "named",
        Maths_Us$dFn.dollars(new Maths.Us$d(250)),
        Maths_Us$dFn.dollarsCache().name());
  }

  private void refresh() throws InterruptedException {
    MemoizedRates rates = new MemoizedRates();
    Deque<Runnable> tasks = new ArrayDeque<>();
    rates.rateCache().useClock(now::get);
    rates.rateCache().useExecutor(tasks::add);
    rates.baseCache().useClock(now::get);
    note("fresh", rates.rate("a", "b"), rates.base());
    now.addAndGet(SECONDS.toNanos(61));
    note("stale", rates.rate("a", "b"), tasks.size());
    tasks.remove().run();
    note("refreshed", rates.rate("a", "b"));

    // This one is refreshed on the runtime's own threads.
    String stale = rates.base();
    for (int waited = 0; waited < 60_000 && rates.base().equals(stale); waited++) {
      Thread.sleep(1);
    }
    note("in the background", stale, rates.base());
  }

  private void results() {
    MemoizedRates rates = new MemoizedRates();
    rates.tokenCache().useClock(now::get);
    note("tokens", rates.token(1), rates.token(2));
    now.addAndGet(SECONDS.toNanos(61));
    note("lifetimes", rates.token(1), rates.token(2));
    note("lazy", rates.getOpening(), rates.getOpening(), rates.closing(), rates.closing());
    rates.getOpeningCache().invalidate();
    note("moved", rates.getOpening(), rates.closingCache().peek(), rates.closing());
    note(
        "listed",
        Memos.named("frozen.Rates.token").isPresent(),
        Memos.named("frozen.Rates.getOpening").isPresent());
  }

  private void invalidation() {
    MemoizedRates rates = new MemoizedRates();
    MemoizedRates.RateCache cache = rates.rateCache();
    for (String from : List.of("a", "b", "c")) {
      for (String to : List.of("a", "b")) {
        cache.put(from, to, 0);
      }
    }
    cache.invalidateIf((from, to) -> from.equals(to));
    rates.fix("a", "b");
    CompletableFuture<String> reply = new CompletableFuture<>();
    CompletableFuture<String> suspended = rates.suspend("c", reply);
    note("pending", cache.size());
    reply.complete("done");
    note("completed", suspended.join(), cache.size());
    rates.reset();
    note("reset", cache.size());
  }

  private void store() {
    MemoizedDirectory directory = MemoizedDirectory.wrap(List::of);
    directory.aliasesCache().put("a", List.of("given"));
    note(
        "store",
        directory.aliases("a"),
        directory.aliases("b"),
        directory.aliasesCache().peek("b"));
  }

  private void note(String label, Object... values) {
    transcript.append(label).append(": ").append(Arrays.toString(values)).append('\n');
  }
}
