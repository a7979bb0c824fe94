package dev.curryleaf.cel;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.cel.RuleType.INT;
import static dev.curryleaf.cel.RuleType.STRING;
import static dev.curryleaf.cel.RuleType.listOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.function.Pred;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class LimitsTest {
  private static final CelRules<String> TEXTS = CelRules.over(STRING);

  private static String refusal(CelRules<?> rules, String source) {
    return assertThrows(InvalidRuleException.class, () -> rules.predicate(source))
        .getMessage();
  }

  private static <T> String failure(Pred<T> rule, T subject) {
    return assertThrows(RuleFailedException.class, () -> rule.test(subject)).getMessage();
  }

  @Test
  void lengthCountsCodePoints() {
    String longest = "x == '" + "😀".repeat(4_089) + "'";
    assertThat(TEXTS.predicate(longest).test("")).isFalse();
    assertThat(refusal(TEXTS, longest + " "))
        .isEqualTo(
            "The rule has 4097 characters, over the limit of 4096; shorten it or raise maxLength");
    assertThat(CelRules.builder(STRING)
            .maxLength(5_000)
            .build()
            .predicate(longest + " ")
            .test(""))
        .isFalse();
  }

  @Test
  void nesting() {
    assertThat(TEXTS.predicate("(".repeat(31) + "true" + ")".repeat(31)).test(""))
        .isTrue();
    for (String rule : List.of(
        "(".repeat(32) + "true" + ")".repeat(32),
        "[".repeat(4_000),
        "x" + "+x".repeat(2_000),
        "x" + ".a".repeat(2_000),
        "x" + "[0]".repeat(1_000),
        "true?true:".repeat(400) + "true")) {
      assertThat(refusal(TEXTS, rule)).contains("recursion limit exceeded");
    }
    assertThat(CelRules.builder(STRING)
            .maxNesting(250)
            .build()
            .predicate("(".repeat(249) + "true" + ")".repeat(249))
            .test(""))
        .isTrue();
  }

  @Test
  void aLongFlatRuleIsNotNested() {
    assertThat(TEXTS.predicate("x == '' || ".repeat(300) + "x == 'a'").test("a"))
        .isTrue();
  }

  @Test
  void iterationsAreCountedPerEvaluationAcrossMacros() {
    CelRules<List<Integer>> lists = CelRules.over(listOf(INT));
    Pred<List<Integer>> mapped = lists.predicate("size(x.map(n, n + 1)) > 0");
    assertThat(mapped.test(Collections.nCopies(10_000, 1))).isTrue();
    assertThat(failure(mapped, Collections.nCopies(10_001, 1)))
        .contains("more than 10000 elements; simplify it or raise maxIterations");
    assertThat(mapped.test(List.of(1))).isTrue();
    assertThat(failure(
            lists.predicate("x.all(a, x.all(b, x.all(c, x.all(d, x.all(e, true)))))"),
            Collections.nCopies(200, 1)))
        .contains("maxIterations");
    assertThat(failure(
            CelRules.builder(listOf(INT)).maxIterations(2).build().predicate("x.all(n, true)"),
            List.of(1, 2, 3)))
        .contains("more than 2 elements");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[x]:a+a+a+a",
        "[bytes(x)]:a+a+a+a",
        "[[x]]:a+a+a+a",
        "[x]:dyn([a,a,a,a])",
        "[x]:dyn({1:a,2:a,3:a,4:a})"
      })
  void aRuleCannotBuildAHugeValue(String startAndStep) {
    String[] parts = startAndStep.split(":", 2);
    String rule = "size(" + parts[0] + (".map(a," + parts[1] + ")").repeat(20) + ") > 0";
    assertThat(failure(CelRules.builder(STRING).maxWork(100_000).build().predicate(rule), "text"))
        .contains("raise maxWork");
  }

  @Test
  void readingALargeValueAgainAndAgainCounts() {
    CelRules<List<Integer>> lists =
        CelRules.builder(listOf(INT)).maxWork(10_000).build();
    assertThat(lists
            .predicate("size(x.filter(n, n > 0).map(n, n + 1)) > 0")
            .test(Collections.nCopies(200, 1)))
        .isTrue();
    assertThat(failure(lists.predicate("x.all(n, n in x)"), Collections.nCopies(200, 1)))
        .contains("more than 10000 elements and characters");
    assertThat(failure(lists.predicate("x.all(n, n == x[0])"), Collections.nCopies(200, 1)))
        .contains("raise maxWork");
    assertThat(failure(lists.predicate("x.all(n, n in x) || true"), Collections.nCopies(200, 1)))
        .contains("raise maxWork");
  }

  @Test
  void aRuleCannotHaveAHugeType() {
    assertThat(
            TEXTS.predicate("size([x]" + ".map(a, {x: a})".repeat(8) + ") == 1").test(""))
        .isTrue();
    assertThat(refusal(TEXTS, "size([x]" + ".map(a, {a: a})".repeat(25) + ") == 1"))
        .contains("at most 8 maps with computed keys");
  }

  @Test
  void aPatternCannotBeHuge() {
    assertThat(refusal(TEXTS, ".matches(x, '((a{1000}){1000}){1000}')")).contains("too large");
    assertThat(refusal(TEXTS, "x.matches('((a{1000}){1000}){1000}')")).contains("too large");
    assertThat(refusal(TEXTS, "matches(x, '((a{1,1000}){1000,}){2,999}')")).contains("too large");
    assertThat(TEXTS
            .predicate("x.matches('^[a-z]{1,64}@([a-z]{1,63}[.]){1,8}[a-z]{2,63}$')")
            .test("a@b.cd"))
        .isTrue();
  }

  @Test
  void theSmallestLimitsWork() {
    CelRules<Boolean> rules = CelRules.builder(Boolean.class)
        .maxLength(1)
        .maxNesting(1)
        .maxIterations(1)
        .maxWork(1)
        .build();
    assertThat(rules.predicate("x").test(true)).isTrue();
    assertThat(CelRules.builder(INT).maxLength(3).build().predicate("x>0").test(1))
        .isTrue();
  }

  @Test
  void limitsMustMakeSense() {
    assertThat(assertThrows(
            IllegalArgumentException.class, () -> CelRules.builder(INT).maxNesting(251)))
        .hasMessageThat()
        .isEqualTo("maxNesting must be from 1 to 250, not 251");
    assertThrows(IllegalArgumentException.class, () -> CelRules.builder(INT).maxIterations(-1));
  }
}
