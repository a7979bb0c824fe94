package dev.curryleaf.toolkit.order;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.order.ComparisonsFn.isAtLeast;
import static dev.curryleaf.toolkit.order.ComparisonsFn.isAtMost;
import static dev.curryleaf.toolkit.order.ComparisonsFn.isBetween;
import static dev.curryleaf.toolkit.order.ComparisonsFn.isEqualTo;
import static dev.curryleaf.toolkit.order.ComparisonsFn.isGreaterThan;
import static dev.curryleaf.toolkit.order.ComparisonsFn.isLessThan;
import static dev.curryleaf.toolkit.order.ComparisonsFn.isNotEqualTo;
import static dev.curryleaf.toolkit.order.ComparisonsFn.isNotLessThan;
import static dev.curryleaf.toolkit.order.ComparisonsFn.isStrictlyBetween;
import static dev.curryleaf.toolkit.order.IntervalsFn.isInInterval;
import static dev.curryleaf.toolkit.order.IntervalsFn.isInRightOpenInterval;
import static dev.curryleaf.toolkit.order.IntervalsFn.isNotInInterval;

import java.time.LocalDate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrderFormsTest {
  private static final LocalDate MARCH = LocalDate.of(2024, 3, 1);

  @Test
  void theBoundChoosesTheType() {
    assertThat(IntStream.of(1, 7, 9, -3, 8).filter(isAtMost(7))).containsExactly(1, 7, -3);
    assertThat(Stream.of(7, 8).filter(isGreaterThan(7))).containsExactly(8);
    assertThat(LongStream.of(Long.MAX_VALUE - 1, Long.MAX_VALUE).filter(isLessThan(Long.MAX_VALUE)))
        .containsExactly(Long.MAX_VALUE - 1);
    assertThat(Stream.of(0.0, 0.5).filter(isStrictlyBetween(0.0, 1.0))).containsExactly(0.5);
    assertThat(Stream.of("a", "m", "z").filter(isBetween("b", "m"))).containsExactly("m");
    assertThat(Stream.of(MARCH, MARCH.plusDays(1)).filter(isGreaterThan(MARCH)))
        .containsExactly(MARCH.plusDays(1));
  }

  @Test
  void equalityKeepsTheSubjectsTypeAndTakesNull() {
    assertThat(Stream.of("Lara", "lara", null).filter(isEqualTo("Lara"))).containsExactly("Lara");
    assertThat(isNotEqualTo("Lara").and(name -> name.startsWith("L")).test("Lea"))
        .isTrue();
  }

  @Test
  void aNegationIsNotTheOppositeComparisonForNaN() {
    assertThat(isNotLessThan(7.0).test(Double.NaN)).isTrue();
    assertThat(isAtLeast(7.0).test(Double.NaN)).isFalse();
  }

  @Test
  void theIntervalChoosesTheType() {
    assertThat(IntStream.range(0, 5).filter(isNotInInterval(new IntInterval(1, 3))))
        .containsExactly(0, 4);
    assertThat(Stream.of(MARCH, MARCH.plusMonths(1))
            .filter(isInRightOpenInterval(new Interval<>(MARCH, MARCH.plusMonths(1)))))
        .containsExactly(MARCH);
    assertThat(isInInterval(new IntInterval(1, 3)).or(isGreaterThan(7)).toString())
        .isEqualTo("isInInterval(1..3) or isGreaterThan(7)");
  }

  @Test
  void descendingIsAscendingFlipped() {
    assertThat(Stream.of(1, 3, 2).sorted(OrderingsFn::descending))
        .containsExactly(3, 2, 1)
        .inOrder();
  }
}
