package dev.curryleaf.toolkit.text;

import java.util.Locale;

/**
 * Changes case one code point at a time. {@link String#toLowerCase(Locale)} takes quadratic time on
 * a long run of sigmas or dotted capital I.
 */
final class Letters {
  private static final int CAPITAL_SIGMA = 'Σ';
  private static final int FINAL_SIGMA = 'ς';

  private Letters() {}

  static boolean isMark(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  /** Erases differences of case. Every character keeps its index. */
  static String fold(String text) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints()
        .forEach(c -> out.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c))));
    return out.toString();
  }

  static String lower(String text) {
    return lowerFrom(text, 0);
  }

  /** Title-cases the first code point of a text that has one, and lower-cases the rest. */
  static String capitalize(String text) {
    int first = text.codePointAt(0);
    return titleCase(first) + lowerFrom(text, Character.charCount(first));
  }

  private static String titleCase(int letter) {
    int title = Character.toTitleCase(letter);
    if (title != letter || !Character.isLowerCase(letter)) {
      return Character.toString(title);
    }
    // A ligature or sharp s has no single capital, and is spelled out.
    String upper = Character.toString(letter).toUpperCase(Locale.ROOT);
    return upper.length() > Character.charCount(letter)
        ? upper.charAt(0) + lowerFrom(upper, 1)
        : Character.toString(letter);
  }

  private static String lowerFrom(String text, int start) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = start; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      out.appendCodePoint(
          c == CAPITAL_SIGMA && endsWord(text, i) ? FINAL_SIGMA : Character.toLowerCase(c));
    }
    return out.toString();
  }

  private static boolean endsWord(String text, int at) {
    return at > 0
        && isLetterOrMark(text.codePointBefore(at))
        && (at + 1 == text.length() || !isLetterOrMark(text.codePointAt(at + 1)));
  }

  private static boolean isLetterOrMark(int codePoint) {
    return Character.isLetter(codePoint) || isMark(codePoint);
  }
}
