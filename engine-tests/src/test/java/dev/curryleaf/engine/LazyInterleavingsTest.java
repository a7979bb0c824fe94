package dev.curryleaf.engine;

import dev.curryleaf.Memoized;
import dev.curryleaf.engine.harness.Interleavings;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Lincheck runs a lazy property's first call and its hits beside the move to a cache. */
@Tag("long")
public class LazyInterleavingsTest {
  static class Page {
    final AtomicInteger runs = new AtomicInteger();
    volatile String source = "old";

    @Memoized
    String text() {
      runs.incrementAndGet();
      return source;
    }
  }

  private final MemoizedLazyInterleavingsTest_Page page = new MemoizedLazyInterleavingsTest_Page();

  /** Says only that there is a text, since either will do while a change is under way. */
  public boolean read() {
    return page.text() != null;
  }

  public String text() {
    return page.text();
  }

  public void move() {
    page.textCache();
  }

  public void invalidate() {
    page.source = "new";
    page.textCache().invalidate();
  }

  public void put() {
    page.textCache().put("new");
  }

  public int runs() {
    return page.runs.get();
  }

  /** The same with no cache and no threads. */
  public static final class Expected {
    private String text = "old";

    public boolean read() {
      return true;
    }

    public String text() {
      return text;
    }

    public void move() {}

    public void invalidate() {
      text = "new";
    }

    public void put() {
      text = "new";
    }

    public int runs() {
      return 1;
    }
  }

  @Test
  void moveLosesNoResultAndNoChange() throws NoSuchMethodException {
    var options = new ModelCheckingOptions()
        .iterations(0)
        .invocationsPerIteration(300)
        .sequentialSpecification(Expected.class);
    for (String other : List.of("move", "invalidate", "put")) {
      List<Actor> after = other.equals("move") ? actors("text", "runs") : actors("text");
      for (List<Actor> before : List.of(actors(), actors("read"))) {
        options.addCustomScenario(
            new ExecutionScenario(before, List.of(actors("read"), actors(other)), after, null));
      }
    }
    Interleavings.check(options, getClass());
  }

  private static List<Actor> actors(String... names) throws NoSuchMethodException {
    List<Actor> actors = new ArrayList<>();
    for (String name : names) {
      actors.add(new Actor(LazyInterleavingsTest.class.getMethod(name), List.of()));
    }
    return actors;
  }
}
