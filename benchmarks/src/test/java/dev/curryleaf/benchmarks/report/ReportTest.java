package dev.curryleaf.benchmarks.report;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @TempDir
  Path folder;

  @Test
  void ratioCarriesBothErrors() {
    assertThat(new Figure(10, 0.3).over(new Figure(5, 0.2)).asRatio()).isEqualTo("2.00× ± 0.10");
  }

  @Test
  void verdictSaysWhenTheErrorCouldTurnIt() {
    assertThat(new Figure(2.2, 0.1).atLeast(2)).isEqualTo("met");
    assertThat(new Figure(2.2, 0.3).atLeast(2)).isEqualTo("met, within the error");
    assertThat(new Figure(1.8, 0.3).atLeast(2)).isEqualTo("**missed**, within the error");
    assertThat(new Figure(1.8, 0.1).atMost(1.5)).isEqualTo("**missed**");
  }

  @Test
  void compositionIsJudgedAgainstBothLambdasAndOnBytes() throws IOException {
    Run run = run(
        result("curryleafField", false, 100, 0),
        result("curryleafField", true, 4, 16),
        result("plainField", true, 1, 0),
        result("joinedField", true, 5, 0));
    Row row = Row.PREDICATES.get(3);

    assertThat(row.fastestPeer(run)).isEqualTo(Row.PLAIN);
    assertThat(new Targets(List.of(run)).composition(List.of(row)).toString())
        .endsWith("| Predicates, field, crowded | 0.80× ± 0.00: met; 16 bytes: **missed** "
            + "| 4.00× ± 0.00: **missed**; 16 bytes: **missed** |\n");
  }

  @Test
  void missingResultIsNamed() throws IOException {
    Run run = run();
    assertThat(assertThrows(IllegalArgumentException.class, () -> Row.INT.ours(run)))
        .hasMessageThat()
        .contains("no result for IntHits.curryleaf");
  }

  @Test
  void onlyTheMarkedTableIsReplaced() {
    String page = "before\n<!-- table: t -->\nold\n<!-- end of table -->\nafter";
    assertThat(Report.fill(page, Map.of("t", new Table(List.of("a|b")))))
        .isEqualTo(page.replace("old", "\n| a\\|b |\n| --- |\n"));
  }

  @Test
  void unclosedTableIsRefused() {
    String page = "<!-- table: t -->\nprose\n<!-- table: u -->\n<!-- end of table -->";
    Map<String, Table> tables = Map.of("t", new Table(List.of("a")));
    assertThrows(IllegalArgumentException.class, () -> Report.fill(page, tables));
  }

  private Run run(String... results) throws IOException {
    Files.writeString(folder.resolve("part.json"), List.of(results).toString());
    return new Run(folder);
  }

  private static String result(String method, boolean crowded, int time, int bytes) {
    return """
        {"benchmark": "some.compose.JoinedPredicates.%s", "jdkVersion": "17.0.1",
         "params": {"crowded": "%s"}, "primaryMetric": {"score": %s, "scoreError": 0},
         "secondaryMetrics": {"gc.alloc.rate.norm": {"score": %s}}}
        """.formatted(method, crowded, time, bytes);
  }
}
