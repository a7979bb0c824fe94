package dev.curryleaf.cel;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.cel.RuleType.ANY;
import static dev.curryleaf.cel.RuleType.STRING;
import static dev.curryleaf.cel.RuleType.mapOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A map value that rules cannot use fails those that read it, and no others. */
final class UnreadValuesTest {
  record Event(Map<String, Object> headers) {}

  private static final Object BLOB = URI.create("user:hunter2");
  private static final Map<String, Object> DATA = Map.of(
      "n", 1,
      "blob", BLOB,
      "list", List.of(1, BLOB),
      "user", Map.of("name", "Ann", "photo", BLOB),
      "twin", Map.of("name", "Ann", "photo", BLOB),
      "rows", List.of(Map.of("n", 2, "blob", BLOB)));
  private static final CelRules<Map<String, Object>> RULES = CelRules.builder(mapOf(STRING, ANY))
      .addPredicate("takes", ANY, any -> true)
      .build();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x.n == 1",
        "x['n'] == 1",
        "x.user.name == 'Ann'",
        "x['user']['name'] == 'Ann'",
        "x.rows[0].n == 2",
        "x.rows.all(row, row.n == 2)",
        "has(x.blob) && 'blob' in x && size(x) == 6",
        "x.exists(key, key == 'blob')",
        "x.n == 1 || x.blob == 1",
        "x.blob == 1 || x.n == 1",
        "(x.n == 1 ? x.n : x.blob) == 1",
        "x.user != {'name': 'Ann', 'photo': 1}"
      })
  void aRuleThatDoesNotReadItHasAnAnswer(String rule) {
    assertThat(RULES.predicate(rule).test(DATA)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x.blob == 1", "1 != x['blob']", "x.blob == null", "x.blob == x.blob", "x.blob",
            "x.blob.size == 1", "has(x.blob.size)",
        "x.user.photo != ''", "2 in x.list", "x.list[0] == 1", "x.blob['a'] == 1",
            "x.list.all(n, true)", "x.all(key, x[key] != 0)", "x.rows.exists(row, row.blob == 1)",
        "[x.blob].size() == 1", "takes(x.blob)", "takes(x.user)", "x.user == x.twin",
            "x.user in [x.twin]"
      })
  void aRuleThatReadsItFails(String rule) {
    String message = assertThrows(
            RuleFailedException.class, () -> RULES.predicate(rule).test(DATA))
        .getMessage();
    assertThat(message).containsMatch("at key '\\w+', rules cannot read a java.net.URI");
    assertThat(message).doesNotContain("hunter2");
  }

  @Test
  void itNeverLeavesARule() {
    assertThrows(RuleFailedException.class, () -> RULES.transform("x.user", ANY).apply(DATA));
  }

  @Test
  void theMapMayBeAComponent() {
    assertThat(CelRules.over(Event.class).predicate("x.headers.n == 1").test(new Event(DATA)))
        .isTrue();
  }

  @Test
  void aMapMayLinkToItself() {
    Map<String, Object> node = new HashMap<>(Map.of("n", 1));
    node.put("left", node);
    node.put("right", node);
    assertThat(RULES.predicate("x.n == 1").test(node)).isTrue();
    assertThat(assertThrows(
            RuleFailedException.class, () -> RULES.predicate("x.left.n == 1").test(node)))
        .hasMessageThat()
        .contains("contains itself");
  }
}
