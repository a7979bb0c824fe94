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
  void thePublishedPageIsFilledInPlace() throws IOException {
    Path page = Files.copy(Path.of("../docs/performance.md"), folder.resolve("performance.md"));
    write("jdk-17/hit-int.tsv", "Caffeine\t5\t0.1\t20\t16\nConcurrentHashMap\t5\t0.1\t10\t16\n");
    write("jdk-25/hit-int.tsv", "Caffeine\t8\t0\t4\t16\n");
    write("jdk-25/lazy.tsv", "Double-checked field\t4\t0\t5\t0\n");
    write("memory.tsv", "Entries\tCurryleaf\n7\t4.5\n");

    Report.main(new String[] {page.toString(), folder.toString()});

    assertThat(Files.readAllLines(page))
        .containsAtLeast(
            "| Hit, `int` | ConcurrentHashMap / Caffeine | 2.00× (1) | 0.50× (1) | 5.0 ns / 10 ns | 0 B / 16 B |",
            "| New object, lazy property read twice | Double-checked field | not measured | 1.25× (1) |  |  |",
            "| 7 | 4.5 |");
    assertThat(Files.readString(folder.resolve("performance.svg"))).contains(">0.50×<");
  }

  @Test
  void damagedResultsAreNamed() throws IOException {
    write("jdk-17/lazy.tsv", "Caffeine\t5");
    assertThat(assertThrows(IOException.class, () -> Run.readAll(folder)))
        .hasMessageThat()
        .contains("measure lazy again");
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

  private void write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
