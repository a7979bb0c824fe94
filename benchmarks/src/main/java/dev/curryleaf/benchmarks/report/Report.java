package dev.curryleaf.benchmarks.report;

import com.google.common.base.Splitter;
import dev.curryleaf.benchmarks.ratio.Row;
import dev.curryleaf.benchmarks.ratio.Rows;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Rewrites the tables of the performance page, and the chart beside it. In the page, a table stands
 * between the comments {@code table: NAME} and {@code end of table}.
 */
public final class Report {
  static final String NOT_MEASURED = "not measured";

  private static final String END = "<!-- end of table -->";

  private Report() {}

  /** The arguments are the page and the folder of results. */
  public static void main(String[] args) throws IOException {
    Path page = Path.of(args[0]);
    Path results = Path.of(args[1]);
    List<Run> runs = Files.isDirectory(results) ? Run.readAll(results) : List.of();
    if (runs.isEmpty()) {
      throw new IOException(results + " holds no ratios; measure some with: benchmarks/run ratios");
    }
    Map<String, Table> tables = Map.of(
        "ratios", RatioTable.of(runs, Rows.ALL),
        "machine", machine(runs),
        "traces", printed(results.resolve("traces.tsv")),
        "patterns", printed(results.resolve("patterns.tsv")),
        "memory", printed(results.resolve("memory.tsv")));
    Files.writeString(page, fill(Files.readString(page), tables));
    Files.writeString(page.resolveSibling("performance.svg"), Chart.draw(runs, Rows.ALL));
    System.out.println("Wrote " + page + " and its chart");
    for (Run run : runs) {
      List<String> missing = Rows.ALL.stream()
          .filter(row -> run.ratio(row).isEmpty())
          .map(Row::name)
          .toList();
      if (!missing.isEmpty()) {
        System.out.println("Not measured on " + run.jdk() + ": " + String.join(" ", missing));
      }
    }
  }

  static String fill(String page, Map<String, Table> tables) {
    StringBuilder text = new StringBuilder(page);
    tables.forEach((name, table) -> {
      String start = "<!-- table: " + name + " -->";
      int from = text.indexOf(start);
      int to = text.indexOf("<!--", from + start.length());
      if (from < 0 || to < 0 || to != text.indexOf(END, from)) {
        throw new IllegalArgumentException("The page needs " + start + " and then " + END);
      }
      text.replace(from + start.length(), to, "\n\n" + table + "\n");
    });
    return text.toString();
  }

  private static Table machine(List<Run> runs) throws IOException {
    Table table = new Table(List.of("JDK", "Machine", "javac's time inside the plug-in"));
    for (Run run : runs) {
      table.add(List.of(run.note("jdk"), run.note("machine"), run.note("plugin-share")));
    }
    return table;
  }

  /** The tab-separated values that a program printed, header first. */
  private static Table printed(Path file) throws IOException {
    List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of(NOT_MEASURED);
    Splitter tabs = Splitter.on('\t');
    Table table = new Table(tabs.splitToList(lines.get(0)));
    lines.stream().skip(1).map(tabs::splitToList).forEach(table::add);
    return table;
  }
}
