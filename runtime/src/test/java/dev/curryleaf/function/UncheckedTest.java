package dev.curryleaf.function;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

final class UncheckedTest {
  private static List<Executable> stepsThrowing(Throwable failure) {
    CheckedFn1<String, String, Throwable> function = s -> {
      throw failure;
    };
    CheckedPred<String, Throwable> predicate = s -> {
      throw failure;
    };
    CheckedSink<String, Throwable> sink = s -> {
      throw failure;
    };
    return List.of(
        () -> function.unchecked().apply(""),
        () -> predicate.unchecked().test(""),
        () -> sink.unchecked().accept(""));
  }

  @Test
  void anIoExceptionBecomesUnchecked() {
    IOException failure = new IOException();
    for (Executable step : stepsThrowing(failure)) {
      assertThat(assertThrows(UncheckedIOException.class, step))
          .hasCauseThat()
          .isSameInstanceAs(failure);
    }
  }

  @Test
  void otherCheckedFailuresAreTheCause() {
    for (Throwable failure : List.of(new TimeoutException(), new Throwable())) {
      for (Executable step : stepsThrowing(failure)) {
        assertThat(assertThrows(RuntimeException.class, step))
            .hasCauseThat()
            .isSameInstanceAs(failure);
        assertThat(Thread.interrupted()).isFalse();
      }
    }
  }

  @Test
  void uncheckedFailuresPassUntouched() {
    for (Throwable failure : List.of(new IllegalStateException(), new LinkageError())) {
      for (Executable step : stepsThrowing(failure)) {
        assertThat(assertThrows(Throwable.class, step)).isSameInstanceAs(failure);
      }
    }
  }

  @Test
  void anInterruptStaysSet() {
    for (Executable step : stepsThrowing(new InterruptedException())) {
      assertThrows(RuntimeException.class, step);
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void aPredicateKeepsItsDescription() {
    record Exists() implements CheckedPred<String, IOException> {
      @Override
      public boolean test(String name) {
        return name.equals("a");
      }

      @Override
      public String toString() {
        return "exists";
      }
    }
    assertThat(new Exists().unchecked().toString()).isEqualTo("exists");
    assertThat(new Exists().unchecked().negate().explain("a").reasons())
        .containsExactly("not exists");
  }
}
