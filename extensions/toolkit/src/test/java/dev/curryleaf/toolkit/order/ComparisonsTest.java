package dev.curryleaf.toolkit.order;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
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
        assertWithMessage("half boxed %s, %s", a, b)
            .that(List.of(
                Comparisons.isEqualTo(x, b),
                Comparisons.isGreaterThan(a, y),
                Comparisons.isAtLeast(x, b),
                Comparisons.isLessThan(a, y),
                Comparisons.isAtMost(x, b)))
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

  @Test
  void aBoxedValueGoesBesideALiteral() {
    Integer five = 5;
    Long large = Long.MAX_VALUE;
    Double half = 0.5;
    Float tenth = 0.1f;
    Character letter = 'b';
    assertThat(List.of(
            Comparisons.isAtLeast(five, 5),
            Comparisons.isLessThan(4, five),
            Comparisons.isEqualTo(five, 5L),
            Comparisons.isGreaterThan(large, Long.MAX_VALUE - 1),
            Comparisons.isAtMost(half, 0.5),
            Comparisons.isEqualTo(tenth, 0.1f),
            Comparisons.isGreaterThan(letter, 'a'),
            Comparisons.isEqualTo('b', letter),
            Comparisons.isBetween(five, 1, 5),
            Comparisons.isBetween(5, five, five),
            Comparisons.isStrictlyBetween(half, 0.0, five),
            Comparisons.isBetween(letter, 'a', 'z'),
            Comparisons.isEqualTo(new BigDecimal("0.10"), 0.1),
            Comparisons.isLessThan(BigInteger.TEN.pow(400), Double.POSITIVE_INFINITY),
            !Comparisons.isEqualTo((Integer) null, 0),
            !Comparisons.isStrictlyBetween(five, 1, 5)))
        .doesNotContain(false);
  }

  @Test
  void everyMixedOverloadAgreesWithTheOneOnDoubles() throws Exception {
    int checked = 0;
    for (Method mixed : Comparisons.class.getMethods()) {
      List<Class<?>> types = List.of(mixed.getParameterTypes());
      if (!types.contains(Number.class) && !types.contains(Character.class)) {
        continue;
      }
      checked++;
      Method plain = Comparisons.class.getMethod(
          mixed.getName(),
          Collections.nCopies(types.size(), double.class).toArray(Class<?>[]::new));
      for (int pattern = 0; pattern < 27; pattern++) {
        List<Integer> operands =
            List.of(pattern % 3, pattern / 3 % 3, pattern / 9).subList(0, types.size());
        Object[] arguments = types.contains(Character.class)
            ? operands.stream().map(n -> (char) n.intValue()).toArray()
            : operands.toArray();
        assertWithMessage("%s on %s", mixed, operands)
            .that(mixed.invoke(null, arguments))
            .isEqualTo(plain.invoke(null, operands.toArray()));
      }
    }
    assertThat(checked).isEqualTo(56);
  }
}
