package dev.curryleaf.cel;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.cel.RuleType.DOUBLE;
import static dev.curryleaf.cel.RuleType.INT;
import static dev.curryleaf.cel.RuleType.LONG;
import static dev.curryleaf.cel.RuleType.STRING;
import static dev.curryleaf.cel.RuleType.listOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.function.Fn1;
import dev.curryleaf.function.IntPred;
import dev.curryleaf.function.Pred;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class CelRulesTest {
  private static final CelRules<Integer> INTS = CelRules.over(Integer.class);
  private static final List<Integer> NUMBERS = List.of(1, 0, -1, 2, -2, 4);

  @Test
  void filtersAndTransforms() {
    assertThat(NUMBERS.stream().filter(INTS.predicate("x > 0")).toList())
        .containsExactly(1, 2, 4)
        .inOrder();
    assertThat(NUMBERS.stream().map(INTS.transform("x + 1", INT)).toList())
        .containsExactly(2, 1, 0, 3, -1, 5)
        .inOrder();
    assertThat(NUMBERS.stream().map(INTS.transform("0", INT)).toList())
        .isEqualTo(Collections.nCopies(6, 0));
    assertThat(NUMBERS.stream().anyMatch(INTS.predicate("x == 0"))).isTrue();
    assertThat(NUMBERS.stream().noneMatch(INTS.predicate("x > 10"))).isTrue();
  }

  @Test
  void printsAsItsSourceAndComposes() {
    IntPred isEven = IntPred.of("isEven", n -> n % 2 == 0);
    IntPred rule = isEven.and(INTS.predicate("x < 0 || x > 9"));
    assertThat(INTS.transform("x + 1", INT).toString()).isEqualTo("x + 1");
    assertThat(INTS.predicate("x > 0").toString()).isEqualTo("x > 0");
    assertThat(rule.toString()).isEqualTo("isEven and (x < 0 || x > 9)");
    assertThat(rule.explain(4).reasons()).containsExactly("x < 0 || x > 9");
    assertThat(IntStream.of(-2, 4, 10, 11).filter(rule).sum()).isEqualTo(8);
  }

  @Property(seed = "1", tries = 200)
  void agreesWithJava(@ForAll int n) {
    assertThat(INTS.transform("x / 7 * 100 + x % 7", LONG).apply(n))
        .isEqualTo(n / 7 * 100L + n % 7);
  }

  @Test
  void oneRuleServesManyThreads() {
    Fn1<Integer, Integer> rule = INTS.transform("[x, x].map(n, n + 1)[1]", INT);
    assertThat(IntStream.range(0, 5_000).parallel().allMatch(n -> rule.apply(n) == n + 1))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " \n\t",
        "// only a comment",
        "x >",
        "x + 1",
        "null",
        "y > 0",
        "x == 'a'",
        "return x > 0",
        "x === 0",
        "x.getClass() == 1",
        "java.lang.System.exit(0) == 1",
        "google.protobuf.Int64Value{value: 1} == x",
        "'a'.matches('(')",
        "'a'.matches(string(x))",
        "timestamp('soon') > timestamp(x)",
        "duration('long') > duration('1s')"
      })
  void aBadRuleFailsWhenCompiled(String source) {
    InvalidRuleException e = assertThrows(InvalidRuleException.class, () -> INTS.predicate(source));
    assertThat(e.line()).isAtLeast(1);
    assertThat(e.column()).isAtLeast(1);
  }

  @Test
  void aFaultComesWithItsPosition() {
    InvalidRuleException e =
        assertThrows(InvalidRuleException.class, () -> INTS.predicate("x > 0 &&\n  year < 3"));
    assertThat(List.of(e.line(), e.column())).containsExactly(2, 3).inOrder();
    assertThat(e).hasMessageThat().contains("rule:2:3: undeclared reference to 'year'");
    assertThat(e).hasMessageThat().contains("year < 3");
  }

  @Test
  void theResultTypeIsCheckedWhenCompiled() {
    assertThat(assertThrows(InvalidRuleException.class, () -> INTS.predicate("x + 1")))
        .hasMessageThat()
        .isEqualTo("The rule `x + 1` gives int, but must give bool");
    assertThrows(InvalidRuleException.class, () -> INTS.transform("x", DOUBLE));
    assertThrows(InvalidRuleException.class, () -> INTS.transform("[x]", listOf(STRING)));
    assertThat(INTS.transform("[]", listOf(STRING)).apply(1)).isEmpty();
  }

  @Test
  void aFailureNamesTheRuleAndLeavesItUsable() {
    Pred<Integer> rule = INTS.predicate("10 / x > 1");
    assertThat(assertThrows(RuleFailedException.class, () -> rule.test(0)))
        .hasMessageThat()
        .containsMatch("^Rule `10 / x > 1` failed: .*by zero");
    assertThat(rule.test(1)).isTrue();
    assertThat(INTS.predicate("10 / x > 1 || true").test(0)).isTrue();
  }
}
