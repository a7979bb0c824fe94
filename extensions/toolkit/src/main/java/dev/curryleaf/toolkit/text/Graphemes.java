package dev.curryleaf.toolkit.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Measures text in characters as a reader sees them: a letter with its marks, or a whole emoji. */
final class Graphemes {
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  private Graphemes() {}

  static int count(String text) {
    int count = 0;
    for (Matcher matcher = GRAPHEME.matcher(text); matcher.find(); ) {
      count++;
    }
    return count;
  }

  /** Returns the first {@code count} characters, or all if there are fewer. */
  static String first(String text, int count) {
    Matcher matcher = GRAPHEME.matcher(text);
    int end = 0;
    for (int i = 0; i < count && matcher.find(); i++) {
      end = matcher.end();
    }
    return text.substring(0, end);
  }
}
