package dev.curryleaf.toolkit.text;

import static java.util.Map.entry;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Spells in ASCII the Latin letters that are not an ASCII letter with an accent. It goes by their
 * Unicode names, such as LATIN SMALL LETTER OPEN E, so it covers all that the running JDK knows.
 */
final class LatinLetters {
  private static final Pattern DECORATION = Pattern.compile(" (WITH|WITHOUT|PRECEDED BY) .*");

  /** The letters whose spelling is not simply the initial of their name. */
  private static final Map<String, String> SPELLINGS = Map.ofEntries(
      entry("AIN", "'"),
      entry("ALEF", "'"),
      entry("CLICK", "!"),
      entry("DEZH", "dz"),
      entry("ENG", "n"),
      entry("ESH", "sh"),
      entry("ETH", "d"),
      entry("EZH", "z"),
      entry("GLOTTAL", "'"),
      entry("HORN", "o"),
      entry("HWAIR", "hv"),
      entry("KRA", "q"),
      entry("LEZH", "lz"),
      entry("SALTILLO", "'"),
      entry("SCHWA", "e"),
      entry("TESH", "ts"),
      entry("THORN", "th"));

  private LatinLetters() {}

  static boolean isLatin(int codePoint) {
    return Character.UnicodeScript.of(codePoint) == Character.UnicodeScript.LATIN;
  }

  static String spell(int letter) {
    String name = DECORATION.matcher(Character.getName(letter)).replaceFirst("");
    String spelling = spell(List.of(name.split("[ -]")));
    return Character.isUpperCase(letter) ? Letters.capitalize(spelling) : spelling;
  }

  private static String spell(List<String> words) {
    for (String word : words) {
      String spelling = SPELLINGS.get(word);
      if (spelling != null) {
        return spelling;
      }
      // A word this short is the letter itself, as in TURNED A or DZ DIGRAPH.
      if (word.length() <= 2) {
        return word.toLowerCase(Locale.ROOT);
      }
    }
    return words.get(words.size() - 1).substring(0, 1).toLowerCase(Locale.ROOT);
  }
}
