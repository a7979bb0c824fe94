package dev.curryleaf.toolkit.convert;

import static com.google.common.truth.Truth.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateTimesTest {
  private static final ZoneId PARIS = ZoneId.of("Europe/Paris");
  private static final Instant MOMENT = Instant.parse("2024-03-09T23:05:07.9999Z");

  @ParameterizedTest
  @CsvSource({
    "'', 2024-03-10 00:05:07 +0100",
    "DATE_ONLY TIME_ONLY, 2024-03-10",
    "TIME_ONLY, 00:05:07 +0100",
    "NO_SECONDS WITH_MILLIS, 2024-03-10 00:05 +0100",
    "WITH_MILLIS NO_ZONE, 2024-03-10 00:05:07.999",
    "USE_T, 2024-03-10T00:05:07 +0100",
    "USE_T USE_Z, 2024-03-09T23:05:07Z",
    "USE_Z NO_ZONE, 2024-03-09 23:05:07"
  })
  void writes(String names, String expected) {
    DateTimeOption[] options = Arrays.stream(DateTimeOption.values())
        .filter(option -> names.contains(option.name()))
        .toArray(DateTimeOption[]::new);
    assertThat(DateTimes.formatDateTime(MOMENT, PARIS, options)).isEqualTo(expected);
  }

  @Test
  void writesUtcAsAnOffset() {
    assertThat(DateTimes.formatDateTime(MOMENT, ZoneOffset.UTC))
        .isEqualTo("2024-03-09 23:05:07 +0000");
  }

  @ParameterizedTest
  @CsvSource({
    "2024-03-10, 2024-03-09T23:00:00Z",
    "' 2024-03-10\u00A012:00\r\n', 2024-03-10T11:00:00Z",
    "'2024-03-10 12:00:01,25−01:00', 2024-03-10T13:00:01.250Z",
    "2024-03-10t12:00:01.5z, 2024-03-10T12:00:01.500Z",
    "2024-03-10T12:00+05:30, 2024-03-10T06:30:00Z",
    "2024-03-10 12:00 -0530, 2024-03-10T17:30:00Z",
    "2024-03-10 12:00-05, 2024-03-10T17:00:00Z"
  })
  void reads(String text, Instant expected) {
    assertThat(DateTimes.toInstant(text, PARIS)).hasValue(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "01/02/2024",
        "2023-02-29",
        "2024-03-10 25:00",
        "2024-03-10T",
        "2024-03-10 12:00 PM",
        "2024-03-10 12:00+19:00",
        "2024-03-10Z"
      })
  void refuses(String text) {
    assertThat(DateTimes.toInstantLeniently(text, PARIS)).isEmpty();
  }

  @Test
  void onlyTheLenientOneGuessesWhenTheClocksChange() {
    assertThat(DateTimes.toInstant("2024-10-27 02:30", PARIS)).isEmpty();
    assertThat(DateTimes.toInstant("2024-03-31 02:30", PARIS)).isEmpty();
    assertThat(DateTimes.toInstantLeniently("2024-10-27 02:30", PARIS))
        .hasValue(Instant.parse("2024-10-27T00:30:00Z"));
  }

  @Property(seed = "34", tries = 300)
  void readsBackWhatItWrites(
      @ForAll @LongRange(min = -99_999_999_999_999L, max = 999_999_999_999_999L) long millis) {
    Instant moment = Instant.ofEpochMilli(millis);
    String text = DateTimes.formatDateTime(moment, PARIS, DateTimeOption.WITH_MILLIS);
    assertThat(DateTimes.toInstant(text, ZoneOffset.UTC)).hasValue(moment);
  }
}
