package frozen;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.curryleaf.function.Fn1;
import dev.curryleaf.memo.MemoCycleException;
import dev.curryleaf.support.MemoKeys;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** Drives the generated code, and notes what it does. */
public final class Main {
  private final StringBuilder transcript = new StringBuilder();

  private Main() {}

  public static String run() throws InterruptedException {
    Main main = new Main();
    main.forms();
    main.companion();
    main.subclass();
    main.wrapper();
    return main.transcript.toString();
  }

  private void forms() {
    note(
        "predicate",
        MathsFn.isAmong(1, 2),
        MathsFn.isAmong(1, 2).test(2),
        MathsFn.isNotAmong(1, 2).test(2));
    note("curried", MathsFn.join("a").apply("b"), MathsFn.joinFlipped("a").apply("b"));
    AtomicInteger calls = new AtomicInteger();
    Fn1<String, Integer> count = name -> calls.incrementAndGet();
    Fn1<String, Integer> once = count.memoize();
    note("memoize", once.apply("a"), once.apply("a"), once.apply("b"));
  }

  private void companion() throws InterruptedException {
    note(
        "recursion",
        MathsFn.fib(50),
        MathsFn.fibCache().size(),
        MathsFn.fibCache().stats().hits());
    MathsFn.fibCache().invalidate(50);
    note("invalidated", MathsFn.fibCache().size());
    MathsFn.fibCache().clear();
    note("cleared", MathsFn.fibCache().size());

    int[] sizes = {1, 2};
    int first = ticket("Aa", sizes);
    sizes[0] = 9;
    // "Aa" and "BB" have the same hash code.
    note(
        "keys",
        first,
        ticket("Aa", 1, 2),
        ticket("Aa", sizes),
        ticket("BB", 1, 2),
        ticket("Aa", 1, 2),
        ticket("BB", 1, 2));
    // Generated code compares whole numbers itself, but this is released too.
    note("whole numbers", MemoKeys.same(1L, 1L), MemoKeys.same(1L, 2L));
    note("no key", MathsFn.banner(), MathsFn.banner());
    for (int attempt = 0; attempt < 2; attempt++) {
      try {
        MathsFn.load("disk");
      } catch (IOException failure) {
        note("failure", failure.getMessage());
      }
    }
    try {
      MathsFn.loop(1);
    } catch (MemoCycleException cycle) {
      note("cycle", String.valueOf(cycle.getMessage()).contains("loop"));
    }
  }

  private static int ticket(String name, int... sizes) {
    return MathsFn.ticket(7L, Double.NaN, name, List.of("tag"), new Object(), sizes);
  }

  private void subclass() throws InterruptedException {
    MemoizedPrices prices = new MemoizedPrices();
    note(
        "bounded",
        prices.bounded(1),
        prices.bounded(1),
        prices.bounded(2),
        prices.bounded(3),
        prices.boundedCache().size());
    note("another instance", new MemoizedPrices().bounded(3));

    AtomicLong now = new AtomicLong();
    prices.writtenCache().useClock(now::get);
    prices.readCache().useClock(now::get);
    for (int second : new int[] {0, 6, 12, 30}) {
      now.set(SECONDS.toNanos(second));
      note("expiry at " + second, prices.written(1), prices.read(1));
    }
    note("nulls", prices.absent("a"), prices.absent("a"), prices.calls);
    note("future", prices.later("a").join(), prices.later("a").join());
  }

  private void wrapper() {
    AtomicInteger calls = new AtomicInteger();
    MemoizedDirectory directory = MemoizedDirectory.wrap(name -> calls.incrementAndGet());
    note(
        "store",
        directory.extension("a"),
        directory.extension("a"),
        Directory.MapStore.RESULTS.values());
    note("stored key", Directory.MapStore.RESULTS.keySet().iterator().next().arguments());
    directory.extensionCache().invalidate("a");
    note("store invalidated", directory.extension("a"));
  }

  private void note(String label, Object... values) {
    transcript.append(label).append(": ").append(Arrays.toString(values)).append('\n');
  }
}
