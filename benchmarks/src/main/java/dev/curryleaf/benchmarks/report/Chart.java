package dev.curryleaf.benchmarks.report;

import com.google.common.xml.XmlEscapers;
import com.google.errorprone.annotations.FormatMethod;
import dev.curryleaf.benchmarks.ratio.Ratio;
import dev.curryleaf.benchmarks.ratio.Row;
import java.util.List;
import java.util.Locale;

/** Draws each ratio as a bar from 1×, on a logarithmic scale, as SVG. */
final class Chart {
  private static final int WIDTH = 900;
  private static final int MARGIN = 16;
  private static final int HEADER = 84;
  private static final int BAR_HEIGHT = 11;
  private static final int TEXT_HEIGHT = 24;
  private static final int PADDING = 4;

  /** Where 1× is. */
  private static final int AXIS = 590;

  private static final int DOUBLING_WIDTH = 80;

  /** Bars are cut at this many doublings either way, so that the close ones can be told apart. */
  private static final int DOUBLINGS = 3;

  private static final List<String> FASTER = List.of("#2b8a4f", "#8fd1a7");
  private static final List<String> SLOWER = List.of("#c9622a", "#f2b58f");

  private final List<Run> runs;
  private final int rowHeight;
  private final StringBuilder body = new StringBuilder();

  private Chart(List<Run> runs) {
    this.runs = runs;
    this.rowHeight = Math.max(TEXT_HEIGHT, runs.size() * BAR_HEIGHT) + 2 * PADDING;
  }

  static String draw(List<Run> runs, List<Row> rows) {
    Chart chart = new Chart(runs);
    int bottom = HEADER + rows.size() * chart.rowHeight;
    chart.legend();
    chart.grid(bottom);
    for (int i = 0; i < rows.size(); i++) {
      chart.row(rows.get(i), HEADER + i * chart.rowHeight + PADDING);
    }
    return String.format(Locale.ROOT, """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
        font-family="Helvetica, Arial, 'DejaVu Sans', sans-serif" font-size="11" fill="#1f2328">
        <title>How many times as fast Curryleaf is as its peer</title>
        <rect width="%1$d" height="%2$d" fill="#fff"/>
        %3$s</svg>
        """, WIDTH, bottom + MARGIN, chart.body);
  }

  private void legend() {
    text(
        MARGIN,
        26,
        " font-size='15' font-weight='bold'",
        "How many times as fast Curryleaf is as its peer");
    text(
        MARGIN,
        45,
        "",
        "Right of 1× is faster. A black line is the spread; a pointed bar is cut short.");
    for (int i = 0; i < runs.size(); i++) {
      int x = AXIS + i * 100;
      print("<path d='M%d 36h12v10h-12z' fill='%s'/>", x, SLOWER.get(i % 2));
      print("<path d='M%d 36h12v10h-12z' fill='%s'/>", x + 13, FASTER.get(i % 2));
      text(x + 31, 45, "", runs.get(i).jdk());
    }
  }

  private void grid(int bottom) {
    for (int y = HEADER; y < bottom; y += 2 * rowHeight) {
      print("<rect y='%d' width='%d' height='%d' fill='#f4f6f8'/>", y, WIDTH, rowHeight);
    }
    for (int step = -DOUBLINGS; step <= DOUBLINGS; step++) {
      int x = AXIS + step * DOUBLING_WIDTH;
      print(
          "<path d='M%d %dV%d' stroke='%s'/>",
          x, HEADER - PADDING, bottom, step == 0 ? "#57606a" : "#d8dee4");
      text(
          x,
          HEADER - 9,
          " text-anchor='middle'",
          (step < 0 ? "1/" : "") + (1 << Math.abs(step)) + "×");
    }
  }

  private void row(Row row, int top) {
    text(MARGIN, top + 10, " font-size='12' font-weight='bold'", row.title());
    text(MARGIN, top + 22, " fill='#57606a'", Run.peers(runs, row));
    for (int i = 0; i < runs.size(); i++) {
      int shade = i % 2;
      int y = top + 1 + i * BAR_HEIGHT;
      runs.get(i).ratio(row).ifPresent(ratio -> bar(ratio, y, shade));
    }
  }

  private void bar(Ratio ratio, int y, int shade) {
    boolean faster = ratio.median() >= 1;
    boolean cut = Math.abs(doublings(ratio.median())) > DOUBLINGS;
    String tip = !cut ? "v10" : faster ? "l5 5l-5 5" : "l-5 5l5 5";
    String colour = (faster ? FASTER : SLOWER).get(shade);
    print("<path d='M%d %dH%d%sH%dz' fill='%s'/>", AXIS, y, x(ratio.median()), tip, AXIS, colour);
    print("<path d='M%d %dH%d' stroke='#000'/>", x(ratio.low()), y + 5, x(ratio.high()));
    if (faster) {
      text(x(ratio.high()) + 8, y + 9, " font-size='10'", ratio.times());
    } else {
      text(x(ratio.low()) - 8, y + 9, " font-size='10' text-anchor='end'", ratio.times());
    }
  }

  private static double doublings(double ratio) {
    return Math.log(ratio) / Math.log(2);
  }

  private static int x(double ratio) {
    double shown = Math.max(-DOUBLINGS, Math.min(DOUBLINGS, doublings(ratio)));
    return AXIS + (int) Math.round(shown * DOUBLING_WIDTH);
  }

  private void text(int x, int y, String attributes, String markdown) {
    String escaped = XmlEscapers.xmlContentEscaper().escape(markdown.replace("`", ""));
    print("<text x='%d' y='%d'%s>%s</text>", x, y, attributes, escaped);
  }

  @FormatMethod
  private void print(String format, Object... arguments) {
    body.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
