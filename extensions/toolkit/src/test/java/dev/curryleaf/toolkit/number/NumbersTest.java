package dev.curryleaf.toolkit.number;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    // value, even, odd, integer, fractional, safe, positive, non-negative, negative, non-positive
    "0, E-I-S-N-O",
    "-0.0, E-I-S-N-O",
    "-3, -OI-S--GO",
    "4, E-I-SPN--",
    "2.5, ---F-----",
    "9007199254740991, -OI-SPN--",
    "9007199254740992, E-I--PN--",
    "-1e21, E-I----GO",
    "NaN, ---------",
    "-Infinity, ---------"
  })
  void classifiesDoubles(double value, String expected) {
    List<Boolean> answers = List.of(
        Numbers.isEvenDouble(value),
        Numbers.isOddDouble(value),
        Numbers.isInteger(value),
        Numbers.isFractional(value),
        Numbers.isSafeInteger(value),
        Numbers.isPositiveInteger(value),
        Numbers.isNonNegativeInteger(value),
        Numbers.isNegativeInteger(value),
        Numbers.isNonPositiveInteger(value));
    assertThat(answers).isEqualTo(expected.chars().mapToObj(c -> c != '-').toList());
  }

  @Test
  void nothingIsDivisibleByZero() {
    assertThat(Numbers.isDivisibleBy(0, 0)).isFalse();
    assertThat(Numbers.isDivisibleBy(5L, 0L)).isFalse();
    assertThat(Numbers.isDivisibleBy(5.0, 0.0)).isFalse();
    assertThat(Numbers.isDivisibleBy(0, -7)).isTrue();
    assertThat(Numbers.isDivisibleBy(Long.MIN_VALUE, -1L)).isTrue();
    assertThat(Numbers.isDivisibleBy(1.5, 0.5)).isTrue();
  }

  @Test
  void onlyNumbersOtherThanNaNAreNumbers() {
    Stream<Object> values = Stream.of(
        0, Double.POSITIVE_INFINITY, BigInteger.TEN, Double.NaN, Float.NaN, "12", true, null);
    assertThat(values.filter(Numbers::isNumber))
        .containsExactly(0, Double.POSITIVE_INFINITY, BigInteger.TEN);
  }

  @Test
  void closenessScalesWithSize() {
    assertThat(Numbers.isCloseTo(0.1 + 0.2, 0.3)).isTrue();
    assertThat(Numbers.isCloseTo(1e-10, 0)).isTrue();
    assertThat(Numbers.isCloseTo(1e12 + 100, 1e12)).isTrue();
    assertThat(Numbers.isCloseTo(1.00000001, 1)).isFalse();
    assertThat(Numbers.isCloseTo(Double.NaN, Double.NaN)).isFalse();
    assertThat(Numbers.isCloseTo(Double.MAX_VALUE, Double.POSITIVE_INFINITY)).isFalse();
    assertThat(Numbers.isCloseTo(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY))
        .isTrue();
    assertThat(Numbers.isCloseToWithin(3.5, 3, 0.5)).isTrue();
    assertThat(Numbers.isCloseToWithin(3.6, 3, 0.5)).isFalse();
    assertThrows(IllegalArgumentException.class, () -> Numbers.isCloseToWithin(1, 1, -1));
  }

  @Test
  void remainderFollowsTheValueAndModTheModulus() {
    assertThat(Arithmetic.remainder(-7, 3)).isEqualTo(-1);
    assertThat(Arithmetic.remainder(1.0, 0.0)).isNaN();
    assertThat(Arithmetic.mod(-7, 3)).isEqualTo(2);
    assertThat(Arithmetic.mod(1.0, 0.0)).isNaN();
    assertThat(Arithmetic.mod(-1e-20, 360.0)).isEqualTo(0.0);
    assertThrows(ArithmeticException.class, () -> Arithmetic.mod(1, 0));
  }

  @Property(seed = "11", tries = 300)
  void doublesAgreeWithWholeNumbers(@ForAll int value, @ForAll int other) {
    int divisor = other == 0 ? 1 : other;
    assertThat(Arithmetic.mod((double) value, (double) divisor))
        .isWithin(0)
        .of(Math.floorMod(value, divisor));
    long gcd = BigInteger.valueOf(value).gcd(BigInteger.valueOf(other)).longValueExact();
    assertThat(Arithmetic.gcd((long) value, (long) other)).isEqualTo(gcd);
    assertThat(Arithmetic.gcd((double) value, (double) other)).isEqualTo((double) gcd);
  }

  @Test
  void gcdDropsSignAndFraction() {
    assertThat(Arithmetic.gcd(-3, 9)).isEqualTo(3);
    assertThat(Arithmetic.gcd(-4.9, 6.2)).isEqualTo(2.0);
    assertThat(Arithmetic.gcd(Double.NaN, 6)).isEqualTo(0.0);
  }

  @Test
  void wholeNumbersNeverWrapAround() {
    assertThrows(ArithmeticException.class, () -> Arithmetic.plus(Integer.MAX_VALUE, 1));
    assertThrows(ArithmeticException.class, () -> Arithmetic.minus(Long.MIN_VALUE, 1L));
    assertThrows(ArithmeticException.class, () -> Arithmetic.times(1 << 16, 1 << 16));
    assertThrows(ArithmeticException.class, () -> Arithmetic.gcd(Integer.MIN_VALUE, 0));
    assertThrows(ArithmeticException.class, () -> Arithmetic.gcd(Long.MIN_VALUE, 0L));
  }

  @Test
  void signedZeros() {
    assertThat(Arithmetic.opposite(0.0)).isEqualTo(0.0);
    assertThat(Arithmetic.opposite(2.0)).isEqualTo(-2.0);
    assertThat(Arithmetic.reciprocal(-0.0)).isNegativeInfinity();
  }

  @Test
  void aggregates() {
    List<Integer> values = List.of(-4, -1, -10);
    assertThat(Aggregates.sum(values)).isEqualTo(-15.0);
    assertThat(Aggregates.product(values)).isEqualTo(-40.0);
    assertThat(Aggregates.average(values)).hasValue(-5);
    assertThat(Aggregates.minimum(values)).hasValue(-10);
    assertThat(Aggregates.maximum(values)).hasValue(-1);
    assertThat(Aggregates.product(List.of())).isEqualTo(1.0);
    assertThat(Aggregates.average(List.of())).isEmpty();
    assertThat(Aggregates.maximum(List.of(1, Double.NaN)).orElseThrow()).isNaN();
  }

  @Test
  void reducersPassOverNaNOnEitherSide() {
    double[] values = {Double.NaN, -8, Double.NaN, -4};
    assertThat(Arrays.stream(values).reduce(Aggregates::minIgnoringNaN)).hasValue(-8);
    assertThat(Arrays.stream(values).reduce(Aggregates::maxIgnoringNaN)).hasValue(-4);
  }
}
