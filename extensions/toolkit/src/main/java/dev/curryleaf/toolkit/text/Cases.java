package dev.curryleaf.toolkit.text;

import dev.curryleaf.Curried;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;

/**
 * Changes and tests letter case. A word is a run of letters, digits and marks, with any apostrophes
 * inside it; so a hyphen starts a new word.
 */
public final class Cases {
  private Cases() {}

  /**
   * Makes the first character after any leading spaces a capital, and all the others lower case.
   */
  @Curried
  public static String capitalize(@Subject String text) {
    int start = Spaces.leading(text);
    return start == text.length()
        ? text
        : text.substring(0, start) + Letters.capitalize(text.substring(start));
  }

  /** Starts each word with a capital and makes the rest of it lower case. */
  @Curried
  public static String capitalizeWords(@Subject String text) {
    return rewriteWords(text, (word, atEitherEnd) -> Letters.capitalize(word));
  }

  /** Writes an English title, by the {@linkplain TitleStyle#standard standard} style. */
  @Curried
  public static String titleCase(@Subject String text) {
    return titleCase(text, TitleStyle.standard());
  }

  /**
   * Capitalizes each word, except that the style's minor words are lower case unless they come
   * first or last, and its fixed spellings are kept.
   */
  @Curried
  public static String titleCase(@Subject String text, TitleStyle style) {
    return rewriteWords(text, style::spell);
  }

  /**
   * Whether there is a letter and every letter is a capital. Other characters are ignored, so
   * {@code R2-D2} passes and {@code 123} does not.
   */
  @Predicates
  public static boolean isUpperCase(@Subject String text) {
    return text.codePoints().anyMatch(Character::isLetter)
        && text.codePoints().filter(Character::isLetter).allMatch(Character::isUpperCase);
  }

  /** Whether the text is one or more capital letters, with their accents, and nothing else. */
  @Predicates
  public static boolean isAllUpperCaseLetters(@Subject String text) {
    return isUpperCase(text)
        && Character.isLetter(text.codePointAt(0))
        && text.codePoints().allMatch(c -> Character.isLetter(c) || Letters.isMark(c));
  }

  private interface Speller {
    String spell(String word, boolean atEitherEnd);
  }

  private static String rewriteWords(String text, Speller speller) {
    StringBuilder out = new StringBuilder(text.length());
    int start = nextWord(text, 0);
    out.append(text, 0, start);
    for (boolean first = true; start < text.length(); first = false) {
      int end = endOfWord(text, start);
      int next = nextWord(text, end);
      out.append(speller.spell(text.substring(start, end), first || next == text.length()));
      out.append(text, end, next);
      start = next;
    }
    return out.toString();
  }

  private static int nextWord(String text, int from) {
    int at = from;
    while (at < text.length() && !Character.isLetterOrDigit(text.codePointAt(at))) {
      at = text.offsetByCodePoints(at, 1);
    }
    return at;
  }

  static int endOfWord(String text, int start) {
    int at = start;
    while (at < text.length() && continuesWord(text, at)) {
      at = text.offsetByCodePoints(at, 1);
    }
    return at;
  }

  private static boolean continuesWord(String text, int at) {
    int c = text.codePointAt(at);
    if (isApostrophe(c) || isInvisibleJoint(c)) {
      return at + 1 < text.length() && Character.isLetterOrDigit(text.codePointAt(at + 1));
    }
    return Character.isLetterOrDigit(c) || Letters.isMark(c);
  }

  private static boolean isApostrophe(int c) {
    return c == '\'' || c == '’';
  }

  /** A soft hyphen or joiner, which pasted text carries inside its words. */
  private static boolean isInvisibleJoint(int c) {
    return Character.getType(c) == Character.FORMAT && !Spaces.isSpace(c);
  }
}
