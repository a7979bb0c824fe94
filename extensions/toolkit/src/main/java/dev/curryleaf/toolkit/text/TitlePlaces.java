package dev.curryleaf.toolkit.text;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the places in a title where even a minor word, such as "a" or "the", has a capital. */
final class TitlePlaces {
  private static final Pattern END_OF_PART = Pattern.compile("[:?!|\\r\\n]");
  private static final Pattern DASH = Pattern.compile("—|--|\\h[-–]\\h");
  private static final Pattern OPENING_QUOTE = Pattern.compile("(?:[“‘«]|\\h[\"'])\\z");

  /** Words whose full stop does not end a sentence, as in "Man vs. the Machine". */
  private static final Set<String> ABBREVIATIONS = Set.of(
      "ave", "bros", "co", "corp", "dept", "dr", "etc", "feat", "ft", "inc", "jr", "ltd", "mr",
      "mrs", "ms", "mt", "prof", "sr", "st", "vol", "vs");

  private TitlePlaces() {}

  static boolean needsCapital(List<Word> words, int index) {
    if (index == 0 || index == words.size() - 1) {
      return true;
    }
    Word word = words.get(index);
    return endsPart(words.get(index - 1))
        || endsPart(word)
        || DASH.matcher(word.gapBefore()).find()
        || OPENING_QUOTE.matcher(word.gapBefore()).find()
        || isInitial(word);
  }

  /** Whether the word is the last of a title, a subtitle or a sentence. */
  private static boolean endsPart(Word word) {
    String gap = word.gapAfter();
    if (END_OF_PART.matcher(gap).find()) {
      return true;
    }
    boolean fullStop = gap.length() > 1 && gap.charAt(0) == '.' && Spaces.isSpace(gap.charAt(1));
    return fullStop && !word.isOneLetter() && !ABBREVIATIONS.contains(Letters.fold(word.text()));
  }

  /** Whether the word stands for a letter, as in "John A. Smith", "U.S.A", "Q&A" or "A-List". */
  private static boolean isInitial(Word word) {
    String before = word.gapBefore();
    String after = word.gapAfter();
    return word.isOneLetter()
        && ((after.startsWith(".") && !after.startsWith(".."))
            || Set.of(".", "&", "/").contains(before)
            || Set.of("&", "/").contains(after)
            || (after.equals("-") && !before.equals("-")));
  }
}
