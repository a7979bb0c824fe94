package dev.curryleaf.toolkit.control;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.testing.Extremes.onSmallStack;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.toolkit.collection.Folds;
import dev.curryleaf.toolkit.testing.Extremes;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ResultTest {
  private static final Result<Integer, String> TWO = Result.success(2);
  private static final Result<Integer, String> BAD = Result.failure("bad");

  @Test
  void stepsFollowASuccess() {
    assertThat(TWO.map(n -> n + 1).mapError(String::length)).isEqualTo(Result.success(3));
    assertThat(TWO.flatMap(n -> BAD)).isEqualTo(BAD);
    assertThat(TWO.recover(error -> BAD).orElse(0)).isEqualTo(2);
    assertThat(TWO.toOptional()).hasValue(2);
    assertThat(TWO.toOptionalError()).isEmpty();
    assertThat(Result.success("bad")).isNotEqualTo(Result.failure("bad"));
  }

  @Test
  void aFailureSkipsLaterSteps() {
    assertThat(BAD.map(List.of()::get).mapError(String::length)).isEqualTo(Result.failure(3));
    assertThat(BAD.recover(error -> TWO)).isEqualTo(TWO);
    assertThat(BAD.orElse(0)).isEqualTo(0);
    assertThat(BAD.toOptionalError()).hasValue("bad");
    assertThat(assertThrows(IOException.class, () -> BAD.orElseThrow(IOException::new)))
        .hasMessageThat()
        .isEqualTo("bad");
  }

  @Test
  void attemptKeepsExceptionsAndInterruptsButNotErrors() {
    InterruptedException interrupt = new InterruptedException();
    Result<Object, Exception> result = Result.attempt(() -> {
      throw interrupt;
    });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(assertThrows(NoSuchElementException.class, result::orElseThrow))
        .hasCauseThat()
        .isSameInstanceAs(interrupt);
    assertThat(Result.attempt(() -> null).isSuccess()).isTrue();
    assertThrows(
        LinkageError.class,
        () -> Result.attempt(() -> {
          throw new LinkageError();
        }));
  }

  @Test
  void nestedResultsNeedNoStack() throws Exception {
    onSmallStack(() -> {
      Supplier<Object> nest = () -> Folds.<Integer, Object>fold(
          Iterations.countTo(Extremes.DEEP),
          "x",
          (inner, n) -> n == 0 ? Result.failure(inner) : Result.success(inner));
      assertThat(new HashSet<>(List.of(nest.get(), nest.get()))).hasSize(1);
      assertThat(nest.get().toString()).contains("Success(Failure(x))");
    });
  }
}
