package dev.curryleaf.toolkit.text;

import dev.curryleaf.Curried;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;
import java.util.List;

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
    return rewriteWords(
        text, (words, index) -> Letters.capitalize(words.get(index).text()));
  }

  /** Writes an English title, by the {@linkplain TitleStyle#standard standard} style. */
  @Curried
  public static String titleCase(@Subject String text) {
    return titleCase(text, TitleStyle.standard());
  }

  /**
   * Capitalizes each word, except that the style's minor words are lower case and its fixed
   * spellings are kept. A minor word has a capital too if it starts or ends the title, a subtitle
   * or a sentence, follows a dash or an opening quote, or is an initial, as in {@code John A.
   * Smith}.
   */
  @Curried
  public static String titleCase(@Subject String text, TitleStyle style) {
    return rewriteWords(
        text,
        (words, index) ->
            style.spell(words.get(index).text(), TitlePlaces.needsCapital(words, index)));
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
    String spell(List<Word> words, int index);
  }

  private static String rewriteWords(String text, Speller speller) {
    List<Word> words = Word.allIn(text);
    if (words.isEmpty()) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length()).append(words.get(0).gapBefore());
    for (int index = 0; index < words.size(); index++) {
      out.append(speller.spell(words, index)).append(words.get(index).gapAfter());
    }
    return out.toString();
  }
}
