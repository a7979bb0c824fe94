package dev.curryleaf.benchmarks.report;

import com.google.common.xml.XmlEscapers;
import com.google.errorprone.annotations.FormatMethod;
import dev.curryleaf.benchmarks.report.Row.Entrant;
import java.util.List;
import java.util.Locale;

/** Draws a panel of bars for each row, as SVG. Each panel has its own linear scale from zero. */
final class Chart {
  private static final int COLUMNS = 3;
  private static final int MARGIN = 16;
  private static final int HEADER = 58;
  private static final int PANEL_WIDTH = 316;
  private static final int NAME_WIDTH = 130;
  private static final int BAR_WIDTH = 136;
  private static final int BAR_HEIGHT = 11;
  private static final int TITLE_HEIGHT = 26;
  private static final int GAP = 6;

  /** Bars are cut at this multiple of the two that matter, so that those can be told apart. */
  private static final double CUT = 3;

  private static final List<String> OUR_COLOURS = List.of("#1b6e3c", "#6cc08b");
  private static final List<String> PEER_COLOURS = List.of("#6e7781", "#c2c8cf");

  private final List<Run> runs;
  private final StringBuilder body = new StringBuilder();

  private Chart(List<Run> runs) {
    this.runs = runs;
  }

  static String draw(List<Run> runs, List<Row> rows) {
    Chart chart = new Chart(runs);
    chart.legend();
    int top = HEADER;
    for (int first = 0; first < rows.size(); first += COLUMNS) {
      int bottom = top;
      for (int i = first; i < Math.min(rows.size(), first + COLUMNS); i++) {
        bottom =
            Math.max(bottom, chart.panel(rows.get(i), MARGIN + (i - first) * PANEL_WIDTH, top));
      }
      top = bottom + GAP;
    }
    int width = 2 * MARGIN + COLUMNS * PANEL_WIDTH;
    return String.format(Locale.ROOT, """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
        font-family="Helvetica, Arial, 'DejaVu Sans', sans-serif" font-size="11" fill="#1f2328">
        <title>Time per operation of Curryleaf and its peers</title>
        <rect width="%1$d" height="%2$d" fill="#fff"/>
        %3$s</svg>
        """, width, top + GAP, chart.body);
  }

  private void legend() {
    text(MARGIN, 26, " font-size='15' font-weight='bold'", "Time per operation: shorter is faster");
    text(
        MARGIN,
        45,
        "",
        "Each panel has its own scale. A line is the error; a pointed bar is cut short.");
    for (int i = 0; i < runs.size(); i++) {
      int x = MARGIN + 2 * PANEL_WIDTH + i * 130;
      bar(x, 36, 12, false, OUR_COLOURS.get(i % 2));
      bar(x + 13, 36, 12, false, PEER_COLOURS.get(i % 2));
      text(x + 31, 45, "", runs.get(i).jdk());
    }
  }

  /** Returns where the panel ends. */
  private int panel(Row row, int left, int top) {
    String title = row.title().replace("`", "") + " (" + row.unit() + ")";
    text(left, top + 18, " font-size='12' font-weight='bold'", title);
    double scale = BAR_WIDTH / longest(row);
    int x = left + NAME_WIDTH;
    int y = top + TITLE_HEIGHT;
    for (Entrant entrant : row.entrants()) {
      boolean ours = entrant.equals(row.entrants().get(0));
      text(x - GAP, y + runs.size() * BAR_HEIGHT / 2 + 4, " text-anchor='end'", entrant.name());
      for (int i = 0; i < runs.size(); i++, y += BAR_HEIGHT) {
        Figure time = row.score(runs.get(i), entrant).time();
        double length = time.value() * scale;
        boolean cut = length > BAR_WIDTH + 1;
        double end = Math.min(BAR_WIDTH, length + time.error() * scale);
        bar(x, y, Math.min(length, BAR_WIDTH), cut, (ours ? OUR_COLOURS : PEER_COLOURS).get(i % 2));
        if (!cut) {
          double start = Math.max(0, length - time.error() * scale);
          print("<path d='M%.1f %dH%.1f' stroke='#000'/>", x + start, y + 5, x + end);
        }
        text(x + (int) end + (cut ? 9 : 4), y + 9, " font-size='10'", time.rounded());
      }
      y += GAP;
    }
    return y;
  }

  private double longest(Row row) {
    double all = 0;
    double contenders = 0;
    for (Run run : runs) {
      for (Entrant entrant : row.entrants()) {
        all = Math.max(all, row.score(run, entrant).time().value());
      }
      contenders = Math.max(contenders, row.ours(run).time().value());
      contenders =
          Math.max(contenders, row.score(run, row.fastestPeer(run)).time().value());
    }
    return Math.min(all, CUT * contenders);
  }

  private void bar(int x, int y, double length, boolean pointed, String colour) {
    String end = pointed ? "l5 5l-5 5" : "v10";
    print("<path d='M%d %dh%.1f%sH%dz' fill='%s'/>", x, y, length, end, x, colour);
  }

  private void text(int x, int y, String attributes, String text) {
    String escaped = XmlEscapers.xmlContentEscaper().escape(text);
    print("<text x='%d' y='%d'%s>%s</text>", x, y, attributes, escaped);
  }

  @FormatMethod
  private void print(String format, Object... arguments) {
    body.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
