package dev.curryleaf.toolkit.number;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.number.ArithmeticFn.dividedBy;
import static dev.curryleaf.toolkit.number.ArithmeticFn.dividedInto;
import static dev.curryleaf.toolkit.number.ArithmeticFn.minus;
import static dev.curryleaf.toolkit.number.ArithmeticFn.mod;
import static dev.curryleaf.toolkit.number.ArithmeticFn.plus;
import static dev.curryleaf.toolkit.number.ArithmeticFn.remainder;
import static dev.curryleaf.toolkit.number.ArithmeticFn.subtractedFrom;
import static dev.curryleaf.toolkit.number.ArithmeticFn.times;
import static dev.curryleaf.toolkit.number.BitmasksFn.doesNotHaveFlag;
import static dev.curryleaf.toolkit.number.NumbersFn.isCloseTo;
import static dev.curryleaf.toolkit.number.NumbersFn.isDivisibleBy;
import static dev.curryleaf.toolkit.number.NumbersFn.isEven;
import static dev.curryleaf.toolkit.number.NumbersFn.isLeapYear;
import static dev.curryleaf.toolkit.number.NumbersFn.isNotDivisibleBy;
import static dev.curryleaf.toolkit.number.NumbersFn.isNotNumber;
import static dev.curryleaf.toolkit.number.NumbersFn.isOdd;
import static dev.curryleaf.toolkit.number.NumbersFn.isOddDouble;
import static dev.curryleaf.toolkit.number.NumbersFn.isOddLong;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NumberFormsTest {
  @Test
  void parityFitsEveryStream() {
    assertThat(IntStream.of(-3, 0, 4).filter(isOdd())).containsExactly(-3);
    assertThat(Stream.of(-3, 0, 4).filter(isEven())).containsExactly(0, 4);
    assertThat(LongStream.of(2, Long.MAX_VALUE).filter(isOddLong()))
        .containsExactly(Long.MAX_VALUE);
    assertThat(Stream.of(1.0, 1.5, Double.NaN).filter(isOddDouble())).containsExactly(1.0);
  }

  @Test
  void theLeapRuleComposes() {
    var rule = isDivisibleBy(4).and(isNotDivisibleBy(100).or(isDivisibleBy(400)));
    assertThat(IntStream.range(-500, 2500).filter(rule).toArray())
        .isEqualTo(IntStream.range(-500, 2500).filter(isLeapYear()).toArray());
    assertThat(rule.test(1900)).isFalse();
  }

  @Test
  void theBoundOperandChoosesTheType() {
    assertThat(IntStream.of(-7, 9).map(remainder(4))).containsExactly(-3, 1).inOrder();
    assertThat(LongStream.of(-7).map(mod(4L))).containsExactly(1L);
    assertThat(Stream.of(1.5).map(times(2.0).andThen(plus(1.0)))).containsExactly(4.0);
    assertThat(IntStream.of(1, 2, 3).filter(doesNotHaveFlag(2))).containsExactly(1);
  }

  @Test
  void flippedFormsReadAsEnglish() {
    assertThat(minus(10).applyAsInt(3)).isEqualTo(-7);
    assertThat(subtractedFrom(10).applyAsInt(3)).isEqualTo(7);
    assertThat(dividedBy(10).applyAsDouble(2)).isEqualTo(0.2);
    assertThat(dividedInto(10).applyAsDouble(2)).isEqualTo(5.0);
  }

  @Test
  void otherSubjects() {
    assertThat(isCloseTo(0.3).test(0.1 + 0.2)).isTrue();
    assertThat(Stream.of(1, "1", null).filter(isNotNumber())).containsExactly("1", null);
    assertThat(
            Stream.of(List.of(1, 2), List.of(3)).mapToDouble(AggregatesFn.sum()).sum())
        .isEqualTo(6.0);
  }
}
