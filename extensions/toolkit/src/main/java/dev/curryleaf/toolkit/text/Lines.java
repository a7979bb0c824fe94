package dev.curryleaf.toolkit.text;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Splits and indents lines. A line ends at LF, CR or CRLF, and indenting keeps each ending as it
 * is.
 */
public final class Lines {
  private Lines() {}

  /**
   * Returns the lines, unmodifiable. Unlike {@link String#lines}, a final line ending is followed
   * by an empty line. Empty text has no lines.
   */
  @Curried
  public static List<String> splitLines(@Subject String text) {
    return text.isEmpty() ? List.of() : parse(text).stream().map(Line::content).toList();
  }

  /** As {@link #splitLines(String)}, with options. */
  @Curried
  public static List<String> splitLines(@Subject String text, LineOption... options) {
    List<LineOption> chosen = List.of(options);
    List<String> lines = splitLines(text);
    int end = lines.size();
    if (chosen.contains(LineOption.DROP_FINAL_BLANKS)) {
      while (end > 0 && Spaces.isBlank(lines.get(end - 1))) {
        end--;
      }
    }
    Stream<String> kept = lines.stream().limit(end);
    return (chosen.contains(LineOption.TRIM_EACH) ? kept.map(Spaces::trim) : kept).toList();
  }

  /**
   * Puts spaces before each line that is not empty.
   *
   * @throws IllegalArgumentException unless {@code spaces} is from 0 to 1,000,000
   */
  @Curried
  public static String indent(@Subject String text, int spaces) {
    if (spaces < 0 || spaces > Paddings.MAX_WIDTH) {
      throw new IllegalArgumentException("spaces is " + spaces + "; pass 0 to " + Paddings.MAX_WIDTH
          + ", or outdent with trimIndent");
    }
    return indent(text, " ".repeat(spaces));
  }

  /** Puts the prefix before each line that is not empty. */
  @Curried
  public static String indent(@Subject String text, String prefix) {
    return rewrite(parse(text), line -> line.isEmpty() ? line : prefix + line);
  }

  /**
   * Drops a blank first and last line, then removes the leading white space that the lines with
   * text have in common. A tab and a space are not the same indentation.
   */
  @Curried
  public static String trimIndent(@Subject String text) {
    List<Line> lines = withoutBlankEnds(parse(text));
    String common = lines.stream()
        .map(Line::content)
        .filter(line -> !Spaces.isBlank(line))
        .map(line -> line.substring(0, Spaces.leading(line)))
        .reduce((a, b) -> a.substring(0, sharedLength(a, b)))
        .orElse("");
    return rewrite(lines, line -> line.substring(sharedLength(line, common)));
  }

  /**
   * Drops a blank first and last line, then removes the leading white space and the marker from
   * each line that starts with them.
   *
   * @throws IllegalArgumentException if the marker is empty or starts with white space
   */
  @Curried
  public static String trimMargin(@Subject String text, String marker) {
    if (marker.isEmpty() || Spaces.leading(marker) > 0) {
      throw new IllegalArgumentException(
          "the marker is empty or starts with white space; pass a visible one such as \"|\", or use trimIndent");
    }
    return rewrite(withoutBlankEnds(parse(text)), line -> {
      int margin = Spaces.leading(line);
      return line.startsWith(marker, margin) ? line.substring(margin + marker.length()) : line;
    });
  }

  /** A line with the ending before it, so that dropping the last line drops that ending too. */
  private record Line(String endingBefore, String content) {}

  private static List<Line> parse(String text) {
    List<Line> lines = new ArrayList<>();
    String ending = "";
    int start = 0;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '\n' || c == '\r') {
        lines.add(new Line(ending, text.substring(start, at)));
        ending = c == '\n' ? "\n" : text.startsWith("\r\n", at) ? "\r\n" : "\r";
        at += ending.length();
        start = at;
      } else {
        at++;
      }
    }
    lines.add(new Line(ending, text.substring(start)));
    return lines;
  }

  private static List<Line> withoutBlankEnds(List<Line> lines) {
    int from = Spaces.isBlank(lines.get(0).content()) ? 1 : 0;
    int to = lines.size() - (Spaces.isBlank(lines.get(lines.size() - 1).content()) ? 1 : 0);
    return from < to ? lines.subList(from, to) : List.of();
  }

  private static String rewrite(List<Line> lines, UnaryOperator<String> change) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      out.append(i == 0 ? "" : line.endingBefore()).append(change.apply(line.content()));
    }
    return out.toString();
  }

  private static int sharedLength(String a, String b) {
    int length = 0;
    while (length < a.length() && length < b.length() && a.charAt(length) == b.charAt(length)) {
      length++;
    }
    return length;
  }
}
