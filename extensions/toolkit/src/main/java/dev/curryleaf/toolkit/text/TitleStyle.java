package dev.curryleaf.toolkit.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The rules of {@link Cases#titleCase(String, TitleStyle)}. A fixed spelling comes first, then a
 * word kept in capitals, then a minor word. Words match in either case. A style is immutable.
 *
 * <p>Each word given to a style must be one word as {@link Cases} defines it, or the method throws
 * {@link IllegalArgumentException}.
 */
public final class TitleStyle {
  private static final TitleStyle STANDARD = new TitleStyle(Set.of(), Map.of(), false)
      .withMinorWords("a", "an", "and", "as", "at", "but", "by", "for")
      .withMinorWords("in", "nor", "of", "on", "or", "the", "to")
      .withSpellings("FedEx", "iOS", "iPad", "iPhone", "macOS");

  private final Set<String> minorWords;
  private final Map<String, String> spellings;
  private final boolean keepsCapitals;

  private TitleStyle(Set<String> minorWords, Map<String, String> spellings, boolean keepsCapitals) {
    this.minorWords = minorWords;
    this.spellings = spellings;
    this.keepsCapitals = keepsCapitals;
  }

  /**
   * Returns the style whose minor words are a, an, and, as, at, but, by, for, in, nor, of, on, or,
   * the and to, and whose fixed spellings are FedEx, iOS, iPad, iPhone and macOS.
   */
  public static TitleStyle standard() {
    return STANDARD;
  }

  /**
   * Returns a style that also leaves acronyms alone: words wholly in capitals, such as NASA, or
   * with one after their first character, such as PDFs, PhD and mRNA.
   */
  public TitleStyle keepingCapitals() {
    return new TitleStyle(minorWords, spellings, true);
  }

  /** Returns a style with more minor words. */
  public TitleStyle withMinorWords(String... words) {
    Set<String> more = new HashSet<>(minorWords);
    for (String word : words) {
      more.add(key(checked(word)));
    }
    return new TitleStyle(more, spellings, keepsCapitals);
  }

  /** Returns a style in which these words are not minor. */
  public TitleStyle withoutMinorWords(String... words) {
    Set<String> fewer = new HashSet<>(minorWords);
    for (String word : words) {
      fewer.remove(key(checked(word)));
    }
    return new TitleStyle(fewer, spellings, keepsCapitals);
  }

  /** Returns a style that always writes these words as they are given, before an {@code 's} too. */
  public TitleStyle withSpellings(String... words) {
    Map<String, String> more = new HashMap<>(spellings);
    for (String word : words) {
      String spelling = checked(word);
      more.put(key(spelling), spelling);
    }
    return new TitleStyle(minorWords, more, keepsCapitals);
  }

  String spell(String word, boolean needsCapital) {
    String key = key(word);
    String fixed = spellings.get(key);
    if (fixed != null) {
      return fixed;
    }
    int stemLength = key.endsWith("'s") ? word.length() - 2 : word.length();
    String fixedStem = spellings.get(key.substring(0, stemLength));
    if (fixedStem != null) {
      return fixedStem + Letters.lower(word.substring(stemLength));
    }
    if (keepsCapitals && isAcronym(word.substring(0, stemLength))) {
      return word;
    }
    return minorWords.contains(key) && !needsCapital
        ? Letters.lower(word)
        : Letters.capitalize(word);
  }

  private static boolean isAcronym(String word) {
    return Cases.isUpperCase(word) || word.codePoints().skip(1).anyMatch(Character::isUpperCase);
  }

  private static String key(String word) {
    return Letters.fold(word).replace('’', '\'');
  }

  private static String checked(String given) {
    String word = Spaces.trim(given);
    if (!Word.isOneWord(word)) {
      throw new IllegalArgumentException(
          "\"" + given
              + "\" is not one word and would never match; pass each run of letters and digits by itself");
    }
    return word;
  }
}
