package dev.curryleaf.engine;

import dev.curryleaf.Memoized;
import dev.curryleaf.engine.harness.Forgetting;
import dev.curryleaf.engine.harness.Interleavings;
import java.util.Collections;
import java.util.List;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Lincheck runs a refresh beside a change of its source, in every order that it can think of. */
@Tag("long")
public class RefreshInterleavingsTest {
  static class Rates {
    volatile int source;

    @Memoized(refreshAfterWrite = "1s", expireAfterWrite = "10s", maxSize = 4)
    int rate(String currency) {
      return source;
    }
  }

  private final MemoizedRefreshInterleavingsTest_Rates rates =
      new MemoizedRefreshInterleavingsTest_Rates();
  private volatile long seconds;

  /** Starts with a rate of 0 that is due for a refresh. */
  @SuppressWarnings("this-escape") // The clock reads only a field.
  public RefreshInterleavingsTest() {
    rates.rateCache().useClock(() -> seconds * 1_000_000_000);
    rates.rateCache().useExecutor(Runnable::run);
    rates.rate("EUR");
    seconds = 1;
  }

  public void refresh() {
    rates.rate("EUR");
  }

  public void expire() {
    seconds = 10;
    rates.rateCache().size();
  }

  /** Changes the rate to 1, and tells the cache in one of the ways of {@link Forgetting}. */
  public void change(String how) {
    rates.source = 1;
    var cache = rates.rateCache();
    switch (Forgetting.valueOf(how)) {
      case INVALIDATE -> cache.invalidate("EUR");
      case CLEAR -> cache.clear();
      case INVALIDATE_IF -> cache.invalidateIf("EUR"::equals);
      case PUT -> cache.put("EUR", 1);
    }
  }

  public int rate() {
    return rates.rate("EUR");
  }

  public long size() {
    return rates.rateCache().size();
  }

  /** After the change there is one result, the new one, whatever the refresh does. */
  public static final class Expected {
    public void refresh() {}

    public void expire() {}

    public void change(String how) {}

    public int rate() {
      return 1;
    }

    public long size() {
      return 1;
    }
  }

  @Test
  void nothingRefreshedBeforeAChangeIsSeenAfterIt() throws NoSuchMethodException {
    var options = new ModelCheckingOptions()
        .iterations(0)
        .invocationsPerIteration(300)
        .sequentialSpecification(Expected.class);
    for (Forgetting how : Forgetting.values()) {
      Actor change = actor("change", how.name());
      for (List<Actor> changing : List.of(
          List.of(change, actor("rate")), List.of(actor("expire"), change, actor("rate")))) {
        options.addCustomScenario(new ExecutionScenario(
            List.of(),
            List.of(List.of(actor("refresh")), changing),
            List.of(actor("rate"), actor("size")),
            null));
      }
    }
    Interleavings.check(options, getClass());
  }

  private static Actor actor(String name, Object... arguments) throws NoSuchMethodException {
    Class<?>[] types = Collections.nCopies(arguments.length, String.class).toArray(Class<?>[]::new);
    return new Actor(RefreshInterleavingsTest.class.getMethod(name, types), List.of(arguments));
  }
}
