package dev.curryleaf.internal.registry;

import static com.google.common.truth.Truth.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingValuesTest {
  @ParameterizedTest
  @CsvSource({
    "250ms, PT0.25S",
    "30 S, PT30S",
    "5m, PT5M",
    "1_000h, PT1000H",
    "1d, P1D",
    "pt1m30s, PT90S"
  })
  void readsDurations(String text, Duration expected) {
    assertThat(SettingValues.nanos(text)).isEqualTo(expected.toNanos());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "5", "0s", "-5m", "1 5m", "1.5h", "5 minutes", "PT0S", "-PT1S"})
  void refusesOtherDurations(String text) {
    assertThat(SettingValues.nanos(text)).isEqualTo(Limits.UNSET);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "-1", "5k", "1,000", "1.000", "1 000", "_1", "1_"})
  void refusesOtherCounts(String text) {
    assertThat(SettingValues.count(text)).isEqualTo(Limits.UNSET);
  }

  @Test
  void hugeValuesCountAsTheLargest() {
    assertThat(SettingValues.count("99999999999999999999")).isEqualTo(Long.MAX_VALUE);
    assertThat(SettingValues.nanos("99999999999999999999d")).isEqualTo(Long.MAX_VALUE);
  }
}
