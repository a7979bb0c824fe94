package dev.curryleaf.toolkit.convert;

import static com.google.common.truth.Truth.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConversionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // text | strict long | lenient long | strict double | lenient double
        "007 | 7 | 7 | 7 | 7",
        "'\uFEFF\u00A0+3\r\n' | 3 | 3 | 3 | 3",
        "−5 | -5 | -5 | -5 | -5",
        "-0X1f | -31 | -31 | -31 | -31",
        "12px | | 12 | | 12",
        "1,234 | | 1 | | 1",
        "1 234 | | 1 | | 1",
        "-1.5 | | -2 | -1.5 | -1.5",
        "5. | | 5 | 5 | 5",
        ".5 | | 0 | 0.5 | 0.5",
        "1E3 | | 1000 | 1000 | 1000",
        "1e | | 1 | | 1",
        "1e- | | 1 | | 1",
        "1f | | 1 | | 1",
        "0x | | 0 | | 0",
        "0x1F; | | 31 | | 31",
        "-0b101px | | -5 | | -5",
        "-infinity | | | -Infinity | -Infinity",
        "Infinity! | | | | Infinity",
        "1e999999999 | | | | Infinity",
        "-1e-99999999999999999999 | | -1 | -0.0 | -0.0",
        "0e999999999 | | 0 | 0 | 0",
        "9223372036854775808 | | | 0x1p63 | 0x1p63",
        "-9223372036854775808 | -9223372036854775808 | -9223372036854775808 | -0x1p63 | -0x1p63",
        "9007199254740993.5x | | 9007199254740993 | | 9007199254740994",
        "'' | | | |",
        "' ' | | | |",
        ". | | | |",
        "--1 | | | |",
        "NaN | | | |",
        "٣ | | | |"
      })
  void readsText(
      String text, Long strictLong, Long lenientLong, Double strictDouble, Double lenientDouble) {
    assertThat(boxed(Conversions.toLong(text))).isEqualTo(strictLong);
    assertThat(boxed(Conversions.toLongLeniently(text))).isEqualTo(lenientLong);
    assertThat(boxed(Conversions.toDouble(text))).isEqualTo(strictDouble);
    assertThat(boxed(Conversions.toDoubleLeniently(text))).isEqualTo(lenientDouble);
    assertThat(Conversions.isNumeric(text)).isEqualTo(strictDouble != null);
  }

  @Test
  void onlyTheLenientOnesDropAFraction() {
    assertThat(Conversions.toInt(2.0)).hasValue(2);
    assertThat(Conversions.toInt(-1.5)).isEmpty();
    assertThat(Conversions.toIntLeniently(-1.5)).hasValue(-2);
    assertThat(Conversions.toLong(new AtomicLong(Long.MAX_VALUE))).hasValue(Long.MAX_VALUE);
  }

  @Test
  void nothingWrapsOrSaturates() {
    assertThat(Conversions.toIntLeniently("2147483648")).isEmpty();
    assertThat(Conversions.toLongLeniently(0x1p63)).isEmpty();
    assertThat(Conversions.toLongLeniently(Double.NaN)).isEmpty();
    assertThat(Conversions.toLong(BigInteger.ONE.shiftLeft(64))).isEmpty();
    assertThat(Conversions.toDoubleLeniently(BigInteger.TEN.pow(400))).isEmpty();
  }

  @Test
  void otherValuesAreNotNumbers() {
    assertThat(Conversions.toIntLeniently(true)).isEmpty();
    assertThat(Conversions.toDoubleLeniently(null)).isEmpty();
    assertThat(Conversions.toDouble(Double.NaN).orElseThrow()).isNaN();
    assertThat(Conversions.isNumeric(Double.NaN)).isFalse();
    assertThat(Conversions.toFiniteDouble("Infinity")).isEmpty();
    assertThat(Conversions.toFiniteDoubleLeniently("1e999px")).isEmpty();
    assertThat(Conversions.toFiniteDoubleLeniently("1e3px")).hasValue(1000);
  }

  @Test
  void copesWithHostileSizes() {
    String nines = "9".repeat(1_000_000);
    String zeros = "0".repeat(1_000_000);
    assertThat(Conversions.toLong(nines)).isEmpty();
    assertThat(Conversions.toLong(zeros + "7")).hasValue(7);
    assertThat(Conversions.toDouble("0x" + nines)).isEmpty();
    assertThat(Conversions.toDouble("0." + nines)).hasValue(1);
    assertThat(Conversions.toDouble("0." + zeros + "5e1000001")).hasValue(5);
    assertThat(Conversions.toLongLeniently("1e" + nines)).isEmpty();
    assertThat(Conversions.toLongLeniently(new BigDecimal("1e999999999"))).isEmpty();
    assertThat(Conversions.toLongLeniently(new BigDecimal("-1e-999999999"))).hasValue(-1);
    assertThat(Conversions.toLong(new BigDecimal("1e-999999999"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    // text, strict, lenient, as an attribute
    "' YES\u00A0', true, true, true",
    "f, false, false, false",
    "Off, false, false, false",
    "0, false, false, false",
    "2.5, , true, true",
    "-0.0, , false, false",
    "maybe, , , ",
    "'', , , true",
    ", , , "
  })
  void readsBooleans(String text, Boolean strict, Boolean lenient, Boolean attribute) {
    assertThat(Conversions.toBoolean(text)).isEqualTo(Optional.ofNullable(strict));
    assertThat(Conversions.toBooleanLeniently(text)).isEqualTo(Optional.ofNullable(lenient));
    assertThat(Conversions.attributeToBoolean(text)).isEqualTo(Optional.ofNullable(attribute));
  }

  @Test
  void onlyTheLenientOneTakesAnObjectForTrue() {
    assertThat(Conversions.toBoolean(new Object())).isEmpty();
    assertThat(Conversions.toBoolean(1)).hasValue(true);
    assertThat(Conversions.toBooleanLeniently(new Object())).hasValue(true);
    assertThat(Conversions.toBooleanLeniently(false)).hasValue(false);
    assertThat(Conversions.toBooleanLeniently(Double.NaN)).isEmpty();
  }

  private enum Answer {
    NO,
    YES,
    MAYBE
  }

  @Test
  void wrappedValuesAreReadByWhatTheyHold() {
    for (Object no : List.of(
        'N',
        '0',
        Optional.of(false),
        Optional.of("no"),
        OptionalInt.of(0),
        new AtomicBoolean(),
        new char[] {'f'},
        Answer.NO)) {
      assertThat(Conversions.toBoolean(no)).hasValue(false);
      assertThat(Conversions.toBooleanLeniently(no)).hasValue(false);
    }
    for (Object yes :
        List.of('y', Answer.YES, new BigDecimal("1e-999"), "1e-999", BigInteger.TEN.pow(400))) {
      assertThat(Conversions.toBooleanLeniently(yes)).hasValue(true);
    }
    for (Object neither : List.of(
        'x', Optional.empty(), Answer.MAYBE, List.of(false), Map.of(), new String[] {"false"})) {
      assertThat(Conversions.attributeToBoolean(neither)).isEmpty();
    }
    assertThat(Conversions.toInt('7')).hasValue(7);
    assertThat(Conversions.toDouble(Optional.of("1.5"))).hasValue(1.5);
  }

  @Provide
  Arbitrary<String> nearlyNumbers() {
    return Arbitraries.strings().withChars("0012599..eE+-").ofMaxLength(7);
  }

  @Property(seed = "31", tries = 2000)
  void agreesWithBigDecimalOnTheLongestPrefix(@ForAll("nearlyNumbers") String text) {
    String prefix = text;
    while (!prefix.isEmpty() && !prefix.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      prefix = prefix.substring(0, prefix.length() - 1);
    }
    Double expected = prefix.isEmpty() ? null : Double.valueOf(prefix);
    boolean strict = expected != null && prefix.equals(text) && Double.isFinite(expected);
    assertThat(boxed(Conversions.toDoubleLeniently(text))).isEqualTo(expected);
    assertThat(boxed(Conversions.toDouble(text))).isEqualTo(strict ? expected : null);
    assertThat(Conversions.toLongLeniently(text))
        .isEqualTo(Conversions.toLongLeniently(prefix.isEmpty() ? null : new BigDecimal(prefix)));
  }

  private static Long boxed(OptionalLong value) {
    return value.isPresent() ? value.getAsLong() : null;
  }

  private static Double boxed(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
