package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.Memoized;
import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Pause;
import dev.curryleaf.memo.MemoCycleException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The promises for an instance method with no key and no attribute, which is cached its own way.
 */
class LazyPropertyTest {
  static class Report implements Cloneable {
    final AtomicInteger runs = new AtomicInteger();
    volatile Callable<Object> body = runs::get;

    @Memoized
    Object text() throws Exception {
      runs.incrementAndGet();
      return body.call();
    }

    @Memoized
    long total() {
      return runs.incrementAndGet();
    }

    @Override
    public Report clone() throws CloneNotSupportedException {
      return (Report) super.clone();
    }
  }

  private final MemoizedLazyPropertyTest_Report report = new MemoizedLazyPropertyTest_Report();
  private final Pause pause = new Pause();

  /** Holds a computation before its body. Later ones answer with the number of their run. */
  private Caller computing(Callable<Object> body) throws InterruptedException {
    report.body = () -> {
      pause.here();
      return body.call();
    };
    Caller caller = pause.start(report::text);
    report.body = report.runs::get;
    return caller;
  }

  @Test
  void callersShareOneComputationEvenOfNull() throws Exception {
    Caller first = computing(() -> null);
    Caller waiter = Caller.waiting(report::text);
    assertThat(report.textCache().size()).isEqualTo(0);
    pause.release();
    assertThat(Arrays.asList(first.result(), waiter.result(), report.text()))
        .containsExactly(null, null, null);
    assertThat(report.textCache().size()).isEqualTo(1);
  }

  @Test
  void otherPropertyOfTheInstanceDoesNotWait() throws Exception {
    Caller first = computing(() -> "first");
    assertThat(List.of(report.total(), report.total())).containsExactly(2L, 2L);
    pause.release();
    assertThat(first.result()).isEqualTo("first");
  }

  @Test
  void waitersShareAFailureThatIsNotKept() throws Exception {
    Caller first = computing(() -> Integer.valueOf("x"));
    Caller waiter = Caller.waiting(report::text);
    pause.release();
    assertThat(waiter.failure()).isSameInstanceAs(first.failure());
    assertThat(report.text()).isEqualTo(2);
  }

  @Test
  void afterAnInterruptAWaiterComputes() throws Exception {
    Caller first = computing(() -> {
      throw new InterruptedException();
    });
    Caller leaving = Caller.waiting(report::text);
    Caller staying = Caller.waiting(report::text);
    leaving.thread.interrupt();
    assertThat(leaving.failure()).isInstanceOf(InterruptedException.class);
    pause.release();
    assertThat(first.failure()).isInstanceOf(InterruptedException.class);
    assertThat(staying.result()).isEqualTo(2);
  }

  @Test
  void cycleThroughAnotherThreadAndCacheIsRefused() throws Exception {
    CachedMethod other = memoized().create();
    Caller first = computing(() -> other.get("k"));
    Caller second = Caller.waiting(() -> other.get("k", key -> report.text()));
    pause.release();
    assertThat(first.failure()).isInstanceOf(MemoCycleException.class);
    assertThat(second.failure()).hasMessageThat().contains("Report.text");
    assertThat(report.text()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"invalidate", "clear", "put"})
  void forgottenComputationAnswersOnlyItsOwnCallers(String how) throws Exception {
    Caller old = computing(() -> "old");
    switch (how) {
      case "invalidate" -> report.textCache().invalidate();
      case "clear" -> report.textCache().clear();
      default -> report.textCache().put(2);
    }
    assertThat(report.text()).isEqualTo(2);
    pause.release();
    assertThat(old.result()).isEqualTo("old");
    assertThat(report.textCache().peek()).hasValue(2);
  }

  @Test
  void overflowLeavesItFree() throws Exception {
    report.body = () -> {
      report.textCache().invalidate();
      return report.text();
    };
    assertThrows(StackOverflowError.class, report::text);
    report.body = () -> "free";
    assertThat(new Caller(report::text).result()).isEqualTo("free");
  }

  @Test
  void cloneStartsEmptyEvenDuringAComputation() throws Exception {
    assertThat(report.total()).isEqualTo(1);
    Caller first = computing(() -> "first");
    Report clone = report.clone();
    assertThat(clone.total()).isEqualTo(3);
    assertThat(new Caller(clone::text).result()).isEqualTo(4);
    pause.release();
    assertThat(first.result()).isEqualTo("first");
    assertThat(report.total()).isEqualTo(1);
  }
}
