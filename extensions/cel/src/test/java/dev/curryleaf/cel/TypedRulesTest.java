package dev.curryleaf.cel;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.cel.RuleType.ANY;
import static dev.curryleaf.cel.RuleType.INT;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.curryleaf.function.Pred;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules as people type them into files. */
final class TypedRulesTest {
  private static final CelRules<Object> RULES = CelRules.over(ANY);

  private static InvalidRuleException refusal(String rule) {
    return assertThrows(InvalidRuleException.class, () -> RULES.predicate(rule));
  }

  @Test
  void aByteOrderMarkIsNoPartOfTheRule() {
    Pred<Integer> rule = CelRules.builder(INT).maxLength(5).build().predicate("\ufeffx > 0");
    assertThat(rule.test(1)).isTrue();
    assertThat(rule.toString()).isEqualTo("x > 0");
    assertThat(refusal("\ufeff\r\n")).hasMessageThat().contains("blank");
    assertThat(RULES.predicate("\ufeff// Positive.\r\nx > 0\r\n").test(1)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void anyLineEndEndsAComment(String end) {
    assertThat(RULES.predicate("x > 0 // Positive," + end + "&& x < 9").test(9)).isFalse();
  }

  static List<Arguments> slips() {
    return List.of(
        arguments("x == “a or b”", "1:6: “ is a smart quote"),
        arguments("x == ‘a’", "1:6: ‘ is a smart quote"),
        arguments("x == 'a’", "1:6: this string ends in the smart quote ’"),
        arguments("x == „a\"", "1:6: „ is a smart quote"),
        arguments("x >\u00a00", "1:4: this is a non-breaking space (U+00A0)"),
        arguments("x > 0\u202f", "1:6: this is a non-breaking space (U+202F)"),
        arguments("x\u3000> 0", "1:2: this is a special space (U+3000)"),
        arguments("x > \u200b0", "1:5: there is an invisible character here (U+200B)"),
        arguments("x > 0 AND x < 9", "1:7: CEL has no `AND`; write `&&`"),
        arguments("x == '😀' or\r\nx == 1", "1:10: CEL has no `or`; write `||`"),
        arguments("x > 0 &&\r\n  NOT x.on", "2:3: CEL has no `NOT`; write `!`"),
        arguments("x IN [1]", "1:3: CEL has no `IN`; write `in`"),
        arguments("x = 1", "1:3: CEL has no `=`; write `==`"),
        arguments("x=-1", "1:2: CEL has no `=`; write `==`"),
        arguments("x === 1", "1:3: CEL has no `===`; write `==`"),
        arguments("x <> 1", "1:3: CEL has no `<>`; write `!=`"),
        arguments("x => 1", "1:3: CEL has no `=>`; write `>=`"),
        arguments("x > 0 & x < 9", "1:7: CEL has no `&`; write `&&`"),
        arguments("x ≥ 1", "1:3: CEL has no `≥`; write `>=`"),
        arguments("x > −1", "1:5: CEL has no `−`; write `-`"),
        arguments("ï»¿x > 0", "1:1: this is a UTF-8 byte-order mark read in another encoding"),
        arguments("\ufffd\ufffdx\0>\0", "1:1: this character is a sign of the wrong encoding"),
        arguments("x == TRUE", "; write `true`"),
        arguments("NOT (x > 0)", "; write `!`"));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void theMessageNamesTheCause(String rule, String expected) {
    assertThat(refusal(rule).getMessage().lines().findFirst().orElseThrow()).contains(expected);
  }

  @Test
  void severalSlipsAreToldAtOnce() {
    InvalidRuleException refusal = refusal("x.a = 1 AND x.b == “c”");
    assertThat(refusal.getMessage().lines().filter(line -> line.startsWith("ERROR")))
        .hasSize(3);
    assertThat(List.of(refusal.line(), refusal.column())).containsExactly(1, 5).inOrder();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x == 'a = “b” AND\u00a0c'",
        "x == \"it’s \\\" = \"",
        "x == r'\\d = ' || x == b' = '",
        "x == '''a ' = b'''",
        "x.and == 1 || x.or >= 2",
        "true // a = b AND c\n"
      })
  void stringsCommentsAndFieldsAreNotBlamed(String rule) {
    assertThat(RULES.predicate(rule + " || true").test(Map.of())).isTrue();
    assertThat(refusal(rule + " || (").getMessage())
        .doesNotContainMatch("CEL has no|smart quote|space");
  }
}
