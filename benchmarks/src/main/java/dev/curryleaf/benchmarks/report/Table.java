package dev.curryleaf.benchmarks.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** A Markdown table. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(List<String> header) {
    add(header);
    add(Collections.nCopies(header.size(), "---"));
  }

  /** Some fixed cells, then a cell for each item. */
  static <T> List<String> cells(List<String> first, List<T> items, Function<T, String> cell) {
    List<String> cells = new ArrayList<>(first);
    items.forEach(item -> cells.add(cell.apply(item)));
    return cells;
  }

  void add(List<String> cells) {
    cells.forEach(cell -> text.append("| ").append(cell.replace("|", "\\|")).append(' '));
    text.append("|\n");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
