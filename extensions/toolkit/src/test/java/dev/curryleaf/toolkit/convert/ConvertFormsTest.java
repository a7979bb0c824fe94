package dev.curryleaf.toolkit.convert;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.convert.ConversionsFn.isNotNumeric;
import static dev.curryleaf.toolkit.convert.ConversionsFn.toInt;
import static dev.curryleaf.toolkit.convert.DateTimesFn.formatDateTime;
import static dev.curryleaf.toolkit.convert.DigitsFn.toAsciiDigits;
import static dev.curryleaf.toolkit.convert.NumberFormatsFn.formatFixed;
import static dev.curryleaf.toolkit.convert.NumberFormatsFn.zeroPad;
import static dev.curryleaf.toolkit.convert.RadixesFn.toRadix;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConvertFormsTest {
  @Test
  void readingForms() {
    assertThat(toAsciiDigits().andThen(toInt()).apply("٤٢")).hasValue(42);
    assertThat(Stream.of("1", "1px", null).filter(isNotNumeric())).containsExactly("1px", null);
  }

  @Test
  void writingForms() {
    assertThat(DoubleStream.of(2.5).mapToObj(formatFixed(2))).containsExactly("2.50");
    assertThat(LongStream.of(255).mapToObj(toRadix(16))).containsExactly("ff");
    assertThat(Stream.of(7).map(zeroPad(3))).containsExactly("007");
  }

  @Test
  void leavingOutTheOptionsGivesTheFinalForm() {
    assertThat(formatDateTime(ZoneOffset.UTC).apply(Instant.EPOCH))
        .isEqualTo("1970-01-01 00:00:00 +0000");
    assertThat(formatDateTime(ZoneOffset.UTC, DateTimeOption.DATE_ONLY).apply(Instant.EPOCH))
        .isEqualTo("1970-01-01");
  }
}
