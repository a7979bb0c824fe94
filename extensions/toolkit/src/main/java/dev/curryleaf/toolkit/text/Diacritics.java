package dev.curryleaf.toolkit.text;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import java.text.Normalizer;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes accents off letters, for search keys, slugs and file names. Text is rewritten one code
 * point at a time, so what has no diacritic comes back exactly as it was.
 */
public final class Diacritics {
  // Strokes and hooks have no decomposition, but Unicode's name for the letter tells its base.
  private static final Pattern DECORATED_LATIN =
      Pattern.compile("LATIN (SMALL|CAPITAL) LETTER ([A-Z]) WITH (?!SMALL LETTER)");
  private static final Pattern UNSAFE_IN_FILE_NAME =
      Pattern.compile("[\\p{Cntrl}/\\\\:*?\"<>|]|[. ]\\z");
  private static final Pattern DEVICE_NAME =
      Pattern.compile("(?i)(con|prn|aux|nul|com[0-9]|lpt[0-9]) *+(\\.|\\z)");

  /** Variation selectors and Hangul fillers, which Unicode does not class as format characters. */
  private static final Pattern INVISIBLE_MARK = Pattern.compile(
      "[\\uFE00-\\uFE0F\\x{E0100}-\\x{E01EF}\\u180B-\\u180F\\u115F\\u1160\\u3164\\uFFA0]");

  private Diacritics() {}

  /**
   * Reduces each accented letter to its base letter in the same script, and deletes separate
   * diacritical marks. Latin letters lose strokes and hooks too, as in ø, ł and đ. Vowel signs, as
   * in Devanagari, are not diacritics and stay.
   */
  @Curried
  public static String stripDiacritics(@Subject String text) {
    return strip(text, Character::isLetter);
  }

  /**
   * As {@link #stripDiacritics}, but a precomposed letter of another script keeps its accent. A
   * separate mark is deleted whatever it follows.
   */
  @Curried
  public static String stripLatinDiacritics(@Subject String text) {
    return strip(text, LatinLetters::isLatin);
  }

  /**
   * Returns pure ASCII. Letters lose their diacritics, and the other Latin letters, such as ß, æ, ŋ
   * and ə, are spelled with the nearest ASCII ones. Digits, dashes, quotes and spaces become the
   * ASCII ones. Invisible marks, such as a soft hyphen or a byte-order mark, are dropped. Any other
   * code point becomes an underscore.
   */
  @Curried
  public static String toAscii(@Subject String text) {
    StringBuilder out = new StringBuilder(text.length());
    stripDiacritics(text).codePoints().forEach(c -> out.append(ascii(c)));
    return out.toString();
  }

  /**
   * As {@link #toAscii}, with an underscore for what a file system may refuse or take for a path:
   * control characters, {@code / \ : * ? " < > |}, a final dot or space, and empty text. A Windows
   * device name such as {@code NUL} gets one in front. The length is not limited.
   */
  @Curried
  public static String toAsciiFileName(@Subject String text) {
    String name = UNSAFE_IN_FILE_NAME.matcher(toAscii(text)).replaceAll("_");
    return name.isEmpty() || DEVICE_NAME.matcher(name).lookingAt() ? "_" + name : name;
  }

  private static String strip(String text, IntPredicate reducible) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints()
        .filter(c -> !isDiacritic(c))
        .forEach(c -> out.appendCodePoint(!isAscii(c) && reducible.test(c) ? baseLetter(c) : c));
    return out.toString();
  }

  private static int baseLetter(int letter) {
    String parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD);
    int base = parts.codePoints().anyMatch(Diacritics::isDiacritic) ? parts.codePointAt(0) : letter;
    if (isAscii(base) || !LatinLetters.isLatin(base)) {
      return base;
    }
    Matcher name = DECORATED_LATIN.matcher(Character.getName(base));
    if (!name.lookingAt()) {
      return base;
    }
    char capital = name.group(2).charAt(0);
    return name.group(1).equals("SMALL") ? Character.toLowerCase(capital) : capital;
  }

  /** Whether the code point is in one of the five blocks of combining marks that scripts share. */
  private static boolean isDiacritic(int c) {
    return (c >= 0x300 && c <= 0x36F)
        || (c >= 0x1AB0 && c <= 0x1AFF)
        || (c >= 0x1DC0 && c <= 0x1DFF)
        || (c >= 0x20D0 && c <= 0x20FF)
        || (c >= 0xFE20 && c <= 0xFE2F);
  }

  private static String ascii(int c) {
    if (isAscii(c)) {
      return Character.toString(c);
    }
    if (isInvisible(c)) {
      return "";
    }
    return switch (c) {
      case 'ß' -> "ss";
      case 'ẞ' -> "SS";
      case 'Æ' -> "AE";
      case 'Œ' -> "OE";
      case '−' -> "-";
      case '‘', '’', '‚', '‛', '′', '‹', '›', 'ʼ', 'ʻ', 'ʽ', 'ʹ', 'ʾ', 'ʿ', '´' -> "'";
      case '“', '”', '„', '‟', '″', '«', '»' -> "\"";
      default -> asciiByCategory(c);
    };
  }

  private static String asciiByCategory(int c) {
    return switch (Character.getType(c)) {
      case Character.DASH_PUNCTUATION -> "-";
      case Character.SPACE_SEPARATOR, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
        " ";
      case Character.DECIMAL_DIGIT_NUMBER -> Integer.toString(Character.digit(c, 10));
      // Spelling out a superscript or a fraction would turn 10² into 102.
      case Character.OTHER_NUMBER -> "_";
      default -> asciiLookalike(c);
    };
  }

  /** Spells a ligature, a styled letter or a sign such as ™ by the characters it is made of. */
  private static String asciiLookalike(int c) {
    String original = Character.toString(c);
    String parts = stripDiacritics(Normalizer.normalize(original, Normalizer.Form.NFKC));
    if (!parts.equals(original) && !parts.isBlank()) {
      String spelled = toAscii(parts);
      if (!spelled.contains("_")) {
        return spelled;
      }
    }
    return Character.isLetter(c) && LatinLetters.isLatin(c) ? LatinLetters.spell(c) : "_";
  }

  private static boolean isInvisible(int c) {
    return Character.getType(c) == Character.FORMAT
        || INVISIBLE_MARK.matcher(Character.toString(c)).matches();
  }

  private static boolean isAscii(int c) {
    return c < 0x80;
  }
}
