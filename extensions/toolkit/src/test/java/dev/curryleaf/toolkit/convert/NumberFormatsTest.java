package dev.curryleaf.toolkit.convert;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberFormatsTest {
  @ParameterizedTest
  @CsvSource({
    "42, 42",
    "-0.0, 0",
    "-0.5, -0.5",
    "1e20, 100000000000000000000",
    "1e21, 1e+21",
    "1e-6, 0.000001",
    "1e-7, 1e-7",
    "1.5e300, 1.5e+300",
    "2e23, 2e+23",
    "4.9e-324, 5e-324",
    "0x1p-44, 5.684341886080802e-14",
    "NaN, NaN",
    "-Infinity, -Infinity"
  })
  void writesTheShortestText(double value, String expected) {
    assertThat(NumberFormats.formatShortest(value)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    // value, digits, fixed, exponential, significant, max fraction, max significant
    "1.005, 2, 1.00, 1.00e+0, 1.0, 1.01, 1", "12345, 2, 12345.00, 1.23e+4, 1.2e+4, 12345, 12000",
    "-0.0, 3, 0.000, 0.000e+0, 0.00, 0, 0", "-0.001, 2, -0.00, -1.00e-3, -0.0010, 0, -0.001",
    "99.96, 1, 100.0, 1.0e+2, 1e+2, 100, 100", "-2.5, 1, -2.5, -2.5e+0, -3, -2.5, -3",
    "1e-7, 1, 0.0, 1.0e-7, 1e-7, 0, 0.0000001",
        "1e21, 1, 1e+21, 1.0e+21, 1e+21, 1000000000000000000000, 1000000000000000000000",
    "NaN, 1, NaN, NaN, NaN, NaN, NaN"
  })
  void roundsToDigits(
      double value,
      int digits,
      String fixed,
      String exponential,
      String significant,
      String maxFraction,
      String maxSignificant) {
    assertThat(NumberFormats.formatFixed(value, digits)).isEqualTo(fixed);
    assertThat(NumberFormats.formatExponential(value, digits)).isEqualTo(exponential);
    assertThat(NumberFormats.formatSignificant(value, digits)).isEqualTo(significant);
    assertThat(NumberFormats.formatMaxFraction(value, digits)).isEqualTo(maxFraction);
    assertThat(NumberFormats.formatMaxSignificant(value, digits)).isEqualTo(maxSignificant);
  }

  @Test
  void limitsTheDigits() {
    assertThat(
            assertThrows(IllegalArgumentException.class, () -> NumberFormats.formatFixed(1, 101)))
        .hasMessageThat()
        .isEqualTo("fractionDigits is 101; pass 0 to 100");
    assertThrows(IllegalArgumentException.class, () -> NumberFormats.formatSignificant(1, 0));
  }

  @Property(seed = "33", tries = 500)
  void anyDoubleReadsBack(@ForAll long bits, @ForAll @IntRange(max = 63) int rotation) {
    double value =
        Double.longBitsToDouble(Long.rotateLeft(bits * 0x9E3779B97F4A7C15L, rotation)) + 0.0;
    OptionalDouble expected =
        Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    assertThat(Conversions.toDouble(NumberFormats.formatShortest(value))).isEqualTo(expected);
    assertThat(Conversions.toDouble(NumberFormats.formatSignificant(value, 17)))
        .isEqualTo(expected);
    assertThat(Conversions.toDouble(NumberFormats.formatMaxSignificant(value, 17)))
        .isEqualTo(expected);
  }

  @Test
  void padsAroundTheSign() {
    assertThat(NumberFormats.zeroPad(7, 3)).isEqualTo("007");
    assertThat(NumberFormats.zeroPad(-5.0, 4)).isEqualTo("-005");
    assertThat(NumberFormats.zeroPad(0.1f, 4)).isEqualTo("00.1");
    assertThat(NumberFormats.zeroPad(Long.MIN_VALUE, 3)).isEqualTo("-9223372036854775808");
    assertThat(NumberFormats.zeroPad(Double.NaN, 4)).isEqualTo(" NaN");
    assertThat(NumberFormats.padNumber(-5, 4, ' ')).isEqualTo("  -5");
  }

  @Test
  void aBigDecimalIsPaddedWithoutItsExponent() {
    assertThat(NumberFormats.zeroPad(new BigDecimal("-1E+2"), 6)).isEqualTo("-00100");
  }
}
