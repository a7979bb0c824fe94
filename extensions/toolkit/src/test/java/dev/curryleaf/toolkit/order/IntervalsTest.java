package dev.curryleaf.toolkit.order;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalsTest {
  @ParameterizedTest
  @CsvSource({
    "-1, false, false, false, false",
    "0, true, false, false, true",
    "5, true, true, true, true",
    "10, true, false, true, false",
    "11, false, false, false, false"
  })
  void everyTypeTreatsTheEndsAlike(
      int value, boolean closed, boolean open, boolean leftOpen, boolean rightOpen) {
    List<Boolean> expected = List.of(closed, open, leftOpen, rightOpen);
    var ints = new IntInterval(0, 10);
    var longs = new LongInterval(0, 10);
    var doubles = new DoubleInterval(0, 10);
    var boxed = new Interval<>(0, 10);
    assertThat(List.of(
            Intervals.isInInterval(value, ints),
            Intervals.isInOpenInterval(value, ints),
            Intervals.isInLeftOpenInterval(value, ints),
            Intervals.isInRightOpenInterval(value, ints)))
        .isEqualTo(expected);
    assertThat(List.of(
            Intervals.isInInterval(value, longs),
            Intervals.isInOpenInterval(value, longs),
            Intervals.isInLeftOpenInterval(value, longs),
            Intervals.isInRightOpenInterval(value, longs)))
        .isEqualTo(expected);
    assertThat(List.of(
            Intervals.isInInterval(value, doubles),
            Intervals.isInOpenInterval(value, doubles),
            Intervals.isInLeftOpenInterval(value, doubles),
            Intervals.isInRightOpenInterval(value, doubles)))
        .isEqualTo(expected);
    assertThat(List.of(
            Intervals.isInInterval(value, boxed),
            Intervals.isInOpenInterval(value, boxed),
            Intervals.isInLeftOpenInterval(value, boxed),
            Intervals.isInRightOpenInterval(value, boxed)))
        .isEqualTo(expected);
  }

  @Test
  void nanIsNotEvenInTheWholeLine() {
    DoubleInterval all = DoubleInterval.tryOfNullable(null, null).orElseThrow();
    assertThat(Intervals.isInInterval(Double.POSITIVE_INFINITY, all)).isTrue();
    assertThat(Intervals.isInInterval(Double.NaN, all)).isFalse();
  }

  @Test
  void badBoundsAreRefused() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> new IntInterval(2, 1)))
        .hasMessageThat()
        .isEqualTo("no interval runs from 2 to 1; pass the smaller bound first");
    assertThat(
            assertThrows(IllegalArgumentException.class, () -> new DoubleInterval(0, Double.NaN)))
        .hasMessageThat()
        .contains("use an infinity");
    assertThrows(IllegalArgumentException.class, () -> new Interval<>("b", "a"));
    assertThat(LongInterval.tryOf(2, 1)).isEmpty();
    assertThat(DoubleInterval.tryOf(Double.NaN, 1)).isEmpty();
    assertThat(DoubleInterval.tryOf(0.0, -0.0)).hasValue(new DoubleInterval(0, 0));
  }

  @Test
  void spanningIsTheTightestInterval() {
    assertThat(IntInterval.spanning(3, -1, 2)).hasValue(new IntInterval(-1, 3));
    assertThat(LongInterval.spanning(List.of(7L))).hasValue(new LongInterval(7, 7));
    assertThat(Interval.spanning(List.of("m", "z", "a"))).hasValue(new Interval<>("a", "z"));
    assertThat(IntInterval.spanning()).isEmpty();
    assertThat(DoubleInterval.spanning()).isEmpty();
    assertThat(DoubleInterval.spanning(1, Double.NaN)).isEmpty();
    assertThat(Interval.spanning(List.of(1.0, Double.NaN))).isEmpty();
  }
}
