package dev.curryleaf.benchmarks.report;

import dev.curryleaf.benchmarks.report.Row.Entrant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;

/** The tables that hold each result against its target. */
final class Targets {
  private static final double WITHIN_FIVE_PERCENT = 1.05;

  private final List<Run> runs;

  Targets(List<Run> runs) {
    this.runs = runs;
  }

  Table caches() {
    Table table = new Table(Table.cells(List.of("Work", "Target"), runs, Run::jdk));
    hit(table, Row.INT, "2×", 2);
    hit(table, Row.PAIR, "1.25× (the aim is 2×)", 1.25);
    hit(table, Row.INSTANCE, "1.25× (the aim is 2×)", 1.25);
    hit(table, Row.BOUNDED, "2×", 2);
    hit(table, Row.NEARLY_FULL, "2×", 2);
    hit(table, Row.EXPIRING, "no slower", 1);
    for (Row row : List.of(Row.TWO_THREADS, Row.MILLION)) {
      add(table, row.title(), "ahead", run -> speed(run, row, row.fastestPeer(run), 1));
    }
    for (Row row : List.of(Row.MISSES, Row.BOUNDED_MISSES)) {
      add(table, row.title(), "no slower", run -> speed(run, row, row.fastestPeer(run), 1));
    }
    Row row = Row.RECURSION;
    add(table, row.title(), "ahead of a HashMap", run -> speed(run, row, Row.HASH_MAP, 1));
    add(table, row.title(), "ahead of all", run -> speed(run, row, row.fastestPeer(run), 1));
    add(table, "Bytes per entry", "no more than ConcurrentHashMap", Targets::footprint);
    add(table, "Hit rate", "above Caffeine on average, never over 1 point below", Targets::hitRate);
    return table;
  }

  Table composition(List<Row> rows) {
    List<String> header =
        Table.cells(List.of("Work"), runs, run -> "To joined lambdas, " + run.jdk());
    Table table = new Table(Table.cells(header, runs, run -> "To one plain lambda, " + run.jdk()));
    for (Row row : rows) {
      List<String> cells = Table.cells(List.of(row.title()), runs, r -> cost(r, row, Row.JOINED));
      table.add(Table.cells(cells, runs, run -> cost(run, row, Row.PLAIN)));
    }
    return table;
  }

  Table compilation() {
    Table table = new Table(Table.cells(List.of("Time of", "Target"), runs, Run::jdk));
    add(table, "1,000 methods, to `-proc:none`", "at most 1.5×", run -> {
      Figure ratio = timeTo(run, Row.JAVAC, Row.PROC_NONE);
      return ratio.asRatio() + ": " + ratio.atMost(1.5);
    });
    add(table, "10,000 methods, to 1,000", "at most 12×", run -> {
      Figure ratio = Row.LARGE_JAVAC.ours(run).time().over(Row.JAVAC.ours(run).time());
      return ratio.asRatio() + ": " + ratio.atMost(12);
    });
    return table;
  }

  private void hit(Table table, Row row, String target, double times) {
    add(
        table,
        row.title(),
        target + ", 0 bytes",
        run -> speed(run, row, row.fastestPeer(run), times) + allocation(run, row));
  }

  private void add(Table table, String work, String target, Function<Run, String> cell) {
    table.add(Table.cells(List.of(work, target), runs, cell));
  }

  private static String speed(Run run, Row row, Entrant peer, double target) {
    Figure ratio = row.score(run, peer).time().over(row.ours(run).time());
    return ratio.asRatio() + " " + peer.name() + ": " + ratio.atLeast(target);
  }

  private static String cost(Run run, Row row, Entrant peer) {
    Figure ratio = timeTo(run, row, peer);
    return ratio.asRatio() + ": " + ratio.atMost(WITHIN_FIVE_PERCENT) + allocation(run, row);
  }

  private static Figure timeTo(Run run, Row row, Entrant peer) {
    return row.ours(run).time().over(row.score(run, peer).time());
  }

  private static String allocation(Run run, Row row) {
    long bytes = row.ours(run).wholeBytes();
    return bytes == 0 ? "" : "; " + bytes + " bytes: " + Figure.verdict(false);
  }

  /** Judged at the size where Curryleaf does worst. */
  private static String footprint(Run run) {
    List<List<String>> table = run.table("footprint");
    if (table.isEmpty()) {
      return "not measured";
    }
    DoubleSummaryStatistics ratio = compare(table, Row.MAP, (ours, map) -> ours / map);
    return String.format(
        Locale.ROOT,
        "%.2f to %.2f of its size: %s",
        ratio.getMin(),
        ratio.getMax(),
        Figure.verdict(ratio.getMax() <= 1));
  }

  private static String hitRate(Run run) {
    List<List<String>> table = run.table("hit-rates");
    if (table.isEmpty()) {
      return "not measured";
    }
    DoubleSummaryStatistics lead = compare(table, Row.CAFFEINE, (ours, peer) -> ours - peer);
    return String.format(
        Locale.ROOT,
        "%+.2f points on average, %+.2f at worst: %s",
        lead.getAverage(),
        lead.getMin(),
        Figure.verdict(lead.getAverage() > 0 && lead.getMin() >= -1));
  }

  private static DoubleSummaryStatistics compare(
      List<List<String>> table, Entrant peer, DoubleBinaryOperator comparison) {
    int ours = table.get(0).indexOf(Row.CURRYLEAF.name());
    int theirs = table.get(0).indexOf(peer.name());
    return table.stream()
        .skip(1)
        .mapToDouble(line -> comparison.applyAsDouble(
            Double.parseDouble(line.get(ours)), Double.parseDouble(line.get(theirs))))
        .summaryStatistics();
  }
}
