package dev.curryleaf.benchmarks.report;

import dev.curryleaf.benchmarks.report.Row.Entrant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Writes a copy of the performance page with new tables, and its chart. In the page, a table stands
 * between the comments {@code table: NAME} and {@code end of table}.
 */
public final class Report {
  private static final String END = "<!-- end of table -->";

  private static final List<Row> HITS = List.of(
      Row.INT,
      Row.PAIR,
      Row.INSTANCE,
      Row.BOUNDED,
      Row.NEARLY_FULL,
      Row.EXPIRING,
      Row.TWO_THREADS,
      Row.MILLION);

  private static final List<Row> COMPOSITION = Stream.of(
          Row.PREDICATES, Row.JOINED_STEPS, Row.APPLIED_STEPS)
      .flatMap(List::stream)
      .toList();

  private static final List<Row> CHARTED = List.of(
      Row.INT,
      Row.PAIR,
      Row.MILLION,
      Row.BOUNDED,
      Row.NEARLY_FULL,
      Row.EXPIRING,
      Row.MISSES,
      Row.BOUNDED_MISSES,
      Row.RECURSION,
      Row.PREDICATES.get(1),
      Row.PREDICATES.get(3),
      Row.APPLIED_STEPS.get(3));

  private Report() {}

  /** The arguments are the page, the folder to write to, and a folder of results for each JDK. */
  public static void main(String[] args) throws IOException {
    if (args.length < 3) {
      System.err.println("Name the page, an output folder, and a folder of results for each JDK");
      System.exit(2);
    }
    List<Run> runs = new ArrayList<>();
    for (String folder : List.of(args).subList(2, args.length)) {
      runs.add(new Run(Path.of(folder)));
    }
    Path page = Path.of(args[1], "performance.md");
    Files.writeString(page, fill(Files.readString(Path.of(args[0])), tables(runs)));
    Files.writeString(page.resolveSibling("performance.svg"), Chart.draw(runs, CHARTED));
    System.out.println("Wrote " + page + " and its chart");
  }

  private static Map<String, Table> tables(List<Run> runs) {
    Targets targets = new Targets(runs);
    return Map.of(
        "cache targets", targets.caches(),
        "composition targets", targets.composition(COMPOSITION),
        "compilation targets", targets.compilation(),
        "hits", byRow(runs, HITS),
        "misses", byEntrant(runs, List.of(Row.MISSES, Row.BOUNDED_MISSES)),
        "recursion", byEntrant(runs, List.of(Row.RECURSION)),
        "composition", byRow(runs, COMPOSITION),
        "compilation", byRow(runs, List.of(Row.JAVAC, Row.LARGE_JAVAC)),
        "footprint", printed(runs, "footprint"),
        "hit rates", printed(runs, "hit-rates"));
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

  /** A line for each row and JDK, and a column for each entrant. */
  private static Table byRow(List<Run> runs, List<Row> rows) {
    List<String> names = entrants(rows).stream().map(Entrant::name).distinct().toList();
    Table table = new Table(Table.cells(List.of("Work", "JDK"), names, name -> name));
    for (Row row : rows) {
      for (Run run : runs) {
        table.add(Table.cells(
            List.of(row.title(), run.release()),
            names,
            name -> row.entrants().stream()
                .filter(entrant -> entrant.name().equals(name))
                .map(entrant -> cell(run, row, entrant))
                .findAny()
                .orElse("")));
      }
    }
    return table;
  }

  /** A line for each entrant, and a column for each row and JDK. */
  private static Table byEntrant(List<Run> runs, List<Row> rows) {
    List<String> header = List.of("Cache");
    for (Row row : rows) {
      header = Table.cells(header, runs, run -> row.title() + ", JDK " + run.release());
    }
    Table table = new Table(header);
    for (Entrant entrant : entrants(rows)) {
      List<String> cells = List.of(entrant.name());
      for (Row row : rows) {
        cells = Table.cells(
            cells, runs, run -> row.entrants().contains(entrant) ? cell(run, row, entrant) : "");
      }
      table.add(cells);
    }
    return table;
  }

  private static List<Entrant> entrants(List<Row> rows) {
    return rows.stream().flatMap(row -> row.entrants().stream()).distinct().toList();
  }

  private static String cell(Run run, Row row, Entrant entrant) {
    Run.Score score = row.score(run, entrant);
    if (Double.isNaN(score.bytes())) {
      return score.time().toString();
    }
    String bytes = score.bytes() < 1e6
        ? score.wholeBytes() + " B"
        : String.format(Locale.ROOT, "%.1f MB", score.bytes() / 1e6);
    return score.time() + " (" + bytes + ")";
  }

  /** What a part printed, given once if every JDK printed the same. */
  private static Table printed(List<Run> runs, String part) {
    List<Run> measured = runs.stream().filter(run -> !run.table(part).isEmpty()).toList();
    if (measured.isEmpty()) {
      return new Table(List.of("Not measured"));
    }
    List<List<String>> first = measured.get(0).table(part);
    boolean same = measured.stream().allMatch(run -> run.table(part).equals(first));
    Table table = new Table(Table.cells(List.of("JDK"), first.get(0), cell -> cell));
    for (int line = 1; line < first.size(); line++) {
      for (Run run : same ? measured.subList(0, 1) : measured) {
        List<Run> shown = same ? measured : List.of(run);
        String jdks = String.join(", ", Table.cells(List.of(), shown, Run::release));
        table.add(Table.cells(List.of(jdks), run.table(part).get(line), cell -> cell));
      }
    }
    return table;
  }
}
