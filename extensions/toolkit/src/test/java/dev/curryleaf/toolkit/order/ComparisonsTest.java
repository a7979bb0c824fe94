package dev.curryleaf.toolkit.order;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComparisonsTest {
  private static final double[] EDGES = {
    Double.NaN, Double.NEGATIVE_INFINITY, -1, -0.0, 0.0, 0.3, 0.1 + 0.2
  };

  @Test
  void doublesFollowTheOperatorsBoxedOrNot() {
    for (double a : EDGES) {
      for (double b : EDGES) {
        List<Boolean> expected = List.of(a == b, a > b, a >= b, a < b, a <= b);
        Double x = a;
        Double y = b;
        assertWithMessage("%s, %s", a, b)
            .that(List.of(
                Comparisons.isEqualTo(a, b),
                Comparisons.isGreaterThan(a, b),
                Comparisons.isAtLeast(a, b),
                Comparisons.isLessThan(a, b),
                Comparisons.isAtMost(a, b)))
            .isEqualTo(expected);
        assertWithMessage("boxed %s, %s", a, b)
            .that(List.of(
                Comparisons.isEqualTo(x, y),
                Comparisons.isGreaterThan(x, y),
                Comparisons.isAtLeast(x, y),
                Comparisons.isLessThan(x, y),
                Comparisons.isAtMost(x, y)))
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void boxedNumbersOfDifferentTypesAreComparedExactly() {
    assertThat(Comparisons.<Number>isEqualTo(Integer.valueOf(5), Double.valueOf(5)))
        .isTrue();
    assertThat(Comparisons.<Number>isEqualTo(Long.valueOf((1L << 53) + 1), Double.valueOf(0x1p53)))
        .isFalse();
    assertThat(Comparisons.<Number>isEqualTo(Long.valueOf(Long.MAX_VALUE), Double.valueOf(0x1p63)))
        .isFalse();
    assertThat(Comparisons.isEqualTo(Long.valueOf(Long.MAX_VALUE), Long.valueOf(Long.MAX_VALUE)))
        .isTrue();
  }

  @Test
  void samenessIsIdentityExceptForValues() {
    List<Integer> list = List.of(1);
    assertThat(Comparisons.isSameAs(list, list)).isTrue();
    assertThat(Comparisons.isSameAs(list, new ArrayList<>(list))).isFalse();
    assertThat(Comparisons.isEqualTo(list, new ArrayList<>(list))).isTrue();
    assertThat(Comparisons.isSameAs("aa", "a".repeat(2))).isTrue();
    assertThat(Comparisons.isSameAs(1000, 1000)).isTrue();
    assertThat(Comparisons.isSameAs(null, null)).isTrue();
  }

  @Test
  void reversedBoundsHoldNothing() {
    assertThat(Comparisons.isBetween(2, 3, 1)).isFalse();
    assertThat(Comparisons.isBetween("b", "b", "c")).isTrue();
    assertThat(Comparisons.isStrictlyBetween("b", "b", "c")).isFalse();
    assertThat(Comparisons.isBetween(Double.NaN, 0, 1)).isFalse();
  }

  @Test
  void ascendingTiesTheZerosAndPutsNaNLast() {
    assertThat(Stream.of(Double.NaN, 0.0, -0.0, -1.0).sorted(Orderings::ascending))
        .containsExactly(-1.0, 0.0, -0.0, Double.NaN)
        .inOrder();
    assertThat(Orderings.ascending(Integer.MAX_VALUE, Integer.MIN_VALUE)).isGreaterThan(0);
  }

  @Test
  void caseOnlyBreaksTies() {
    assertThat(Stream.of("b", "a", "B", "A").sorted(Orderings::ignoringCaseFirst))
        .containsExactly("A", "a", "B", "b")
        .inOrder();
  }
}
