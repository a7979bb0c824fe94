package dev.curryleaf.internal.print;

import java.util.HexFormat;

/** Prints text as a Java literal that is safe to log. */
final class QuotedText {
  private static final String ESCAPED = "\b\t\n\f\r\\";

  /** What follows the backslash for each character of {@link #ESCAPED}. */
  private static final String ESCAPES = "btnfr\\";

  private QuotedText() {}

  static String of(String text, char quote) {
    StringBuilder out = new StringBuilder().append(quote);
    for (int c : text.codePoints().toArray()) {
      int escape = ESCAPED.indexOf(c);
      if (c == quote || escape >= 0) {
        out.append('\\').append(c == quote ? quote : ESCAPES.charAt(escape));
      } else if (isInvisible(c)) {
        for (char unit : Character.toChars(c)) {
          out.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.append(quote).toString();
  }

  /** Whether a character would be lost in a log, or would break or reorder its line. */
  private static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }
}
