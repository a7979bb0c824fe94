package dev.curryleaf.toolkit.pretty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Text with places where it may be broken into lines.
 *
 * <p>The breaks of a {@linkplain #group group} are taken together or not at all: a group stays on
 * one line if it fits, with whatever follows it up to the next break. Groups inside a broken group
 * decide for themselves.
 *
 * <pre>{@code
 * Doc items = Doc.join(Doc.text(",").then(Doc.line()), List.of(Doc.text("a"), Doc.text("b")));
 * Doc call = Doc.text("f(").then(Doc.softLine().then(items).indent(2)).then(Doc.text(")")).group();
 * call.render(80); // f(a, b)
 * }</pre>
 *
 * <p>Documents are immutable, compare by identity, and may be nested to any depth. Widths are
 * counted in code points.
 */
public final class Doc {
  /** The most characters that {@link #render} produces. */
  public static final int MAX_LENGTH = 50_000_000;

  /** Stands for an infinite width or length. Sums are capped at it, so they cannot overflow. */
  static final long ENDLESS = 1L << 40;

  /** A layout queues all the parts of a sequence at once, so a long join is split into runs. */
  private static final int MAX_RUN = 1_024;

  private static final Pattern LINE_END = Pattern.compile("\r\n|[\r\n]");
  private static final Doc EMPTY = new Doc(Form.TEXT, "", 0);
  private static final Doc LINE = new Doc(Form.BREAK, " ", 1);
  private static final Doc SOFT_LINE = new Doc(Form.BREAK, "", 0);
  private static final Doc HARD_LINE = new Doc(Form.BREAK, "\n", ENDLESS);

  enum Form {
    TEXT,
    BREAK,
    SEQUENCE,
    GROUP
  }

  final Form form;

  /** What text or a break prints when no line is broken. */
  final String text;

  final List<Doc> parts;
  final int indent;
  final boolean hasBreak;

  /** The width on one line; endless if there is a hard line break. */
  final long flatWidth;

  /** The width up to the first place where a line may be broken. */
  final long leadingWidth;

  /** The least length of the output, whichever breaks are taken. */
  final long leastLength;

  private Doc(Form form, String text, long flatWidth) {
    this.form = form;
    this.text = text;
    this.parts = List.of();
    this.indent = 0;
    this.hasBreak = form == Form.BREAK;
    this.flatWidth = flatWidth;
    this.leadingWidth = hasBreak ? 0 : flatWidth;
    this.leastLength = text.length();
  }

  private Doc(Form form, List<Doc> parts, int indent) {
    boolean broken = false;
    long flat = 0;
    long leading = 0;
    long least = 0;
    for (Doc part : parts) {
      flat = sum(flat, part.flatWidth);
      leading = broken ? leading : sum(leading, part.leadingWidth);
      least = sum(least, part.leastLength);
      broken |= part.hasBreak;
    }
    this.form = form;
    this.text = "";
    this.parts = List.copyOf(parts);
    this.indent = indent;
    this.hasBreak = broken;
    this.flatWidth = flat;
    this.leadingWidth = leading;
    this.leastLength = least;
  }

  /** Returns the document that prints nothing. */
  public static Doc empty() {
    return EMPTY;
  }

  /** Returns text that is never broken, except that each line ending in it is a hard line. */
  public static Doc text(String text) {
    if (text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
      return new Doc(Form.TEXT, text, text.codePointCount(0, text.length()));
    }
    return join(
        HARD_LINE, Arrays.stream(LINE_END.split(text, -1)).map(Doc::text).toList());
  }

  /** Returns a line break that is a space if its group fits on one line. */
  public static Doc line() {
    return LINE;
  }

  /** Returns a line break that is nothing if its group fits on one line. */
  public static Doc softLine() {
    return SOFT_LINE;
  }

  /** Returns a line break that is always taken, and that breaks every group around it. */
  public static Doc hardLine() {
    return HARD_LINE;
  }

  /** Returns the documents one after another. */
  public static Doc concat(Doc... parts) {
    return new Doc(Form.SEQUENCE, List.of(parts), 0);
  }

  /** Returns the documents with the separator between each two. */
  public static Doc join(Doc separator, Iterable<Doc> parts) {
    List<Doc> runs = new ArrayList<>();
    List<Doc> run = new ArrayList<>();
    for (Doc part : parts) {
      if (!run.isEmpty() || !runs.isEmpty()) {
        run.add(separator);
      }
      run.add(part);
      if (run.size() >= MAX_RUN) {
        runs.add(new Doc(Form.SEQUENCE, run, 0));
        run.clear();
      }
    }
    runs.addAll(run);
    return new Doc(Form.SEQUENCE, runs, 0);
  }

  /** Returns this document followed by another. */
  public Doc then(Doc next) {
    return concat(this, next);
  }

  /** Returns this document with more spaces at the start of each line that it begins. */
  public Doc indent(int spaces) {
    if (spaces < 0) {
      throw new IllegalArgumentException("the indent is " + spaces + "; pass 0 or more");
    }
    return new Doc(Form.SEQUENCE, List.of(this), spaces);
  }

  /** Returns this document as a unit that is kept on one line if it fits. */
  public Doc group() {
    return form == Form.GROUP ? this : new Doc(Form.GROUP, List.of(this), 0);
  }

  /**
   * Lays the document out, ending lines with {@code \n}. Breaks outside any group are always taken.
   * Text too long for the width is left whole.
   *
   * @throws IllegalArgumentException if the width is below 1, or the output would be longer than
   *     {@link #MAX_LENGTH}
   */
  public String render(int width) {
    if (width < 1) {
      throw new IllegalArgumentException("the width is " + width + "; pass 1 or more");
    }
    if (leastLength <= MAX_LENGTH) {
      Layout layout = new Layout(this, width, MAX_LENGTH);
      if (layout.isComplete()) {
        return layout.output();
      }
    }
    throw new IllegalArgumentException("the output would be longer than " + MAX_LENGTH
        + " characters; print a smaller or shallower part");
  }

  /** Returns the layout for 80 columns, cut off after 1,000 characters. */
  @Override
  public String toString() {
    return new Layout(this, 80, 1_000).output();
  }

  static long sum(long a, long b) {
    return Math.min(a + b, ENDLESS);
  }
}
