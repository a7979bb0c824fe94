package dev.curryleaf.function;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Predicates of two and three arguments describe and explain themselves. */
final class WidePredsTest {
  private static final Pred2<String, Integer> LONGER = Pred2.of("longer", (s, n) -> s.length() > n);
  private static final Pred2<Object, Integer> EVEN = Pred2.of("even", (s, n) -> n % 2 == 0);
  private static final Pred3<Integer, Integer, Integer> RISING =
      Pred3.<Integer, Integer, Integer>of("a < b", (a, b, c) -> a < b)
          .and(Pred3.of("b < c", (a, b, c) -> b < c));

  @Test
  void printAsWritten() {
    assertThat(LONGER.and(EVEN.negate()).or((s, n) -> true).toString())
        .isEqualTo("(longer and not even) or <lambda>");
    assertThat(LONGER.memoize().negate().negate().toString()).isEqualTo("longer");
    assertThat(RISING.memoize().negate().toString()).isEqualTo("not (a < b and b < c)");
  }

  @Test
  void requireGivesTheReasons() {
    LONGER.and(EVEN).require("abc", 2);
    RISING.require(1, 2, 3);
    assertThat(
            assertThrows(IllegalArgumentException.class, () -> LONGER.or(EVEN).require("", 1)))
        .hasMessageThat()
        .isEqualTo("Requirement not met: longer, even");
    assertThat(assertThrows(IllegalArgumentException.class, () -> RISING.require(1, 2, 2)))
        .hasMessageThat()
        .isEqualTo("Requirement not met: b < c");
  }

  @Test
  void reshapingKeepsTheAnswerAndTheExplanation() {
    Pred2<String, Integer> both = LONGER.and(EVEN);
    for (int n = 1; n <= 4; n++) {
      assertThat(List.of(
              both.flip().test(n, "abc"),
              both.bindFirst("abc").test(n),
              both.bindLast(n).test("abc"),
              both.curry().apply("abc").test(n)))
          .doesNotContain(n != 2);
      for (Explanation why : List.of(
          both.flip().explain(n, "abc"),
          both.bindFirst("abc").explain(n),
          both.bindLast(n).explain("abc"))) {
        assertThat(why.toString()).isEqualTo(both.explain("abc", n).toString());
      }
      assertThat(List.of(
              RISING.flip().test(n, 1, 3),
              RISING.bindFirst(1).test(n, 3),
              RISING.bindLast(3).test(1, n),
              RISING.curry().apply(1).apply(n).test(3)))
          .doesNotContain(n != 2);
      for (Explanation why : List.of(
          RISING.flip().explain(n, 1, 3),
          RISING.bindFirst(1).explain(n, 3),
          RISING.bindLast(3).explain(1, n))) {
        assertThat(why.toString()).isEqualTo(RISING.explain(1, n, 3).toString());
      }
    }
  }

  @Test
  void aFunctionsResultCanBeTested() {
    Pred<String> empty = Pred.of("empty", String::isEmpty);
    Fn2<String, Integer, String> repeat = String::repeat;
    Fn3<String, Integer, Integer, String> part = String::substring;
    assertThat(repeat.satisfies(empty).test("a", 0)).isTrue();
    assertThat(repeat.satisfies(empty).explain("a", 1).toString()).isEqualTo("[no] empty");
    assertThat(part.satisfies(empty).test("ab", 0, 1)).isFalse();
    assertThat(part.satisfies(empty).explain("ab", 1, 1).toString()).isEqualTo("[yes] empty");
  }

  @Test
  void longChainsDoNotOverflow() {
    Pred2<String, Integer> two = LONGER;
    Pred2<String, Integer> negated = (s, n) -> true;
    Pred3<Integer, Integer, Integer> three = RISING;
    for (int i = 0; i < 20_000; i++) {
      two = two.and(EVEN).flip().flip();
      negated = negated.negate();
      three = three.or(RISING);
    }
    assertThat(two.and(negated).test("abc", 2)).isTrue();
    assertThat(negated.test("", 0)).isTrue();
    assertThat(two.explain("abc", 1).reasons()).containsExactly("even");
    assertThat(three.test(3, 2, 1)).isFalse();
  }
}
