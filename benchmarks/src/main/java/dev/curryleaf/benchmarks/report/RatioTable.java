package dev.curryleaf.benchmarks.report;

import dev.curryleaf.benchmarks.ratio.ForkPair;
import dev.curryleaf.benchmarks.ratio.Ratio;
import dev.curryleaf.benchmarks.ratio.Row;
import dev.curryleaf.benchmarks.ratio.Score;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A line for each row: its ratio on each JDK, and both sides' time and bytes on the first. */
final class RatioTable {
  private static final List<String> TIME = List.of("ns", "µs", "ms", "s");
  private static final List<String> SIZE = List.of("B", "kB", "MB", "GB");

  private RatioTable() {}

  static Table of(List<Run> runs, List<Row> rows) {
    List<String> header = Table.cells(List.of("Work", "Peer"), runs, Run::jdk);
    header.addAll(List.of("Time, ours / peer's", "Allocated"));
    Table table = new Table(header);
    for (Row row : rows) {
      List<String> cells = Table.cells(
          List.of(row.title(), Run.peers(runs, row)),
          runs,
          run -> run.ratio(row).map(Ratio::toString).orElse(Report.NOT_MEASURED));
      Optional<Ratio> first = runs.get(0).ratio(row);
      cells.add(first.map(RatioTable::times).orElse(""));
      cells.add(first.filter(ratio -> row.countsBytes()).map(RatioTable::bytes).orElse(""));
      table.add(cells);
    }
    return table;
  }

  private static String times(Ratio ratio) {
    Score ours = ratio.typical(ForkPair::ours);
    Score theirs = ratio.typical(ForkPair::theirs);
    return amount(ours.nanos(), TIME) + " / " + amount(theirs.nanos(), TIME);
  }

  /** Whole bytes, since JMH's own allocations add a small fraction to each operation. */
  private static String bytes(Ratio ratio) {
    Score ours = ratio.typical(ForkPair::ours);
    Score theirs = ratio.typical(ForkPair::theirs);
    return amount(Math.rint(ours.bytes()), SIZE) + " / " + amount(Math.rint(theirs.bytes()), SIZE);
  }

  private static String amount(double value, List<String> units) {
    if (value >= 1_000 && units.size() > 1) {
      return amount(value / 1_000, units.subList(1, units.size()));
    }
    boolean whole = value >= 10 || units.equals(SIZE);
    return String.format(Locale.ROOT, whole ? "%.0f %s" : "%.1f %s", value, units.get(0));
  }
}
