package dev.curryleaf.processor.read.memo;

import static com.google.common.truth.Truth.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class DurationsTest {
  @ParameterizedTest
  @CsvSource({
    "250ms, PT0.25S",
    "30s, PT30S",
    "5m, PT5M",
    "2h, PT2H",
    "1d, P1D",
    "' 5 M ', PT5M",
    "5\u00a0MS, PT0.005S",
    "pt1m 30s, PT90S",
    "P2DT3H, PT51H",
    "007s, PT7S"
  })
  void readsWhatPeopleType(String text, Duration expected) {
    assertThat(Durations.parse(text)).hasValue(expected.toNanos());
  }

  @ParameterizedTest
  @ValueSource(strings = {"99999999999999999999999d", "P999999D"})
  void saturates(String text) {
    assertThat(Durations.parse(text)).hasValue(Long.MAX_VALUE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "soon",
        " ",
        "5",
        "m",
        "5 min",
        "-5m",
        "0s",
        "PT0S",
        "PT-1S",
        "P1M",
        "1.5h",
        "1h30m",
        "1 5m",
        "1\u00a05m",
        "PT1 5M",
        "PT1. 5S"
      })
  void refusesAllElse(String text) {
    assertThat(Durations.parse(text)).isEmpty();
  }
}
