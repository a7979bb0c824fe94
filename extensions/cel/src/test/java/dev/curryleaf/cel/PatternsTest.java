package dev.curryleaf.cel;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.cel.RuleType.STRING;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.function.Pred;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class PatternsTest {
  private static final CelRules<String> TEXTS = CelRules.over(STRING);

  private static Pred<String> matching(String pattern) {
    return TEXTS.predicate("x.matches(r'" + pattern + "')");
  }

  private static String refusal(String pattern) {
    return assertThrows(InvalidRuleException.class, () -> matching(pattern)).getMessage();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " matches ",
      value = {
        "\\p{Greek} matches λ",
        "(?P<n>a) matches a",
        "^/users/{id}$ matches /users/{id}",
        "^[[:alpha:]]+$ matches tea",
        "^\\x{1000}{2}\\x{2000}?$ matches ကက",
        "^([a-z.]){1,64}@([a-z.]){1,255}\\.([a-z]){2,6}$ matches ann@example.com",
        "^(a){1,200}(b){1,200}|(c){1,200}(d){1,200}$ matches ab",
        "^[(]a{1,900}[)]{1,900}\\){1,900}b{0,900}$ matches (a))",
        "^\\Q((a{999}){999}){999}\\E$ matches ((a{999}){999}){999}"
      })
  void whatRe2AcceptsRuns(String pattern, String text) {
    assertThat(matching(pattern).test(text)).isTrue();
    assertThat(matching(pattern).test("!")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a(?=b)", "(a)\\1", "a++", "a{1001}", "(a", "a)", "[a", "a\\p{javaLowerCase}"})
  void whatRe2RefusesIsRefusedAtThePattern(String pattern) {
    assertThat(refusal(pattern)).contains("rule:1:11: this is not an RE2 pattern");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "((a{999}){999}){999}",
        "(?:(?P<n>a{999}|b){0,999}c){999,}",
        "((a{999}[)]){999}[])][^])][[:alpha:])]\\)){999}",
        "((a{999}\\Q)\\E){999}\\Q)\\E){999}",
        "a{999}(?i){999}(?-i){999}",
        "a{999}\\Q\\E{999}\\Q\\E{999}",
        "(a{999}){999}(b{999}){999}"
      })
  void nestedRepeatsMultiplyHoweverTheyAreWritten(String pattern) {
    assertThat(refusal(pattern)).contains("too large");
  }

  @Test
  void theLimitIsOnAllThePatternsOfARule() {
    String rule = "x.matches('(a{999}){99}') || ".repeat(11) + "true";
    assertThat(assertThrows(InvalidRuleException.class, () -> TEXTS.predicate(rule)))
        .hasMessageThat()
        .contains("too large");
  }

  @Test
  void aPatternThatExhaustsTheStackFailsTheRule() {
    assertThat(assertThrows(
            RuleFailedException.class, () -> matching("b((a?){1000}){100}").test("b")))
        .hasMessageThat()
        .contains("ran out of stack");
  }
}
