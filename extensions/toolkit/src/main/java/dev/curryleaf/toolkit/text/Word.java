package dev.curryleaf.toolkit.text;

import java.util.ArrayList;
import java.util.List;

/**
 * A run of letters, digits and marks within a text, with any apostrophes inside it.
 *
 * @param gapBefore the spaces and punctuation since the previous word, or since the start
 * @param gapAfter the same up to the next word, or to the end
 */
record Word(String gapBefore, String text, String gapAfter) {
  static List<Word> allIn(String text) {
    List<Word> words = new ArrayList<>();
    int start = nextStart(text, 0);
    String gapBefore = text.substring(0, start);
    while (start < text.length()) {
      int end = end(text, start);
      int next = nextStart(text, end);
      String gapAfter = text.substring(end, next);
      words.add(new Word(gapBefore, text.substring(start, end), gapAfter));
      gapBefore = gapAfter;
      start = next;
    }
    return words;
  }

  static boolean isOneWord(String text) {
    return !text.isEmpty() && nextStart(text, 0) == 0 && end(text, 0) == text.length();
  }

  boolean isOneLetter() {
    return text.codePointCount(0, text.length()) == 1 && Character.isLetter(text.codePointAt(0));
  }

  private static int nextStart(String text, int from) {
    int at = from;
    while (at < text.length() && !Character.isLetterOrDigit(text.codePointAt(at))) {
      at = text.offsetByCodePoints(at, 1);
    }
    return at;
  }

  private static int end(String text, int start) {
    int at = start;
    while (at < text.length() && continuesWord(text, at)) {
      at = text.offsetByCodePoints(at, 1);
    }
    return at;
  }

  private static boolean continuesWord(String text, int at) {
    int c = text.codePointAt(at);
    if (c == '\'' || c == '’' || isInvisibleJoint(c)) {
      return at + 1 < text.length() && Character.isLetterOrDigit(text.codePointAt(at + 1));
    }
    return Character.isLetterOrDigit(c) || Letters.isMark(c);
  }

  /** A soft hyphen or joiner, which pasted text carries inside its words. */
  private static boolean isInvisibleJoint(int c) {
    return Character.getType(c) == Character.FORMAT && !Spaces.isSpace(c);
  }
}
