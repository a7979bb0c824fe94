package dev.curryleaf.toolkit.text;

import dev.curryleaf.Curried;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;

/** White space as it arrives in typed and pasted text, non-breaking spaces included. */
public final class Spaces {
  private static final int NEXT_LINE = 0x85;
  private static final int ZERO_WIDTH_SPACE = 0x200B;
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private Spaces() {}

  /**
   * Whether the code point is white space, a non-breaking or zero-width space, or a byte-order
   * mark.
   */
  @Predicates
  public static boolean isSpace(@Subject int codePoint) {
    return Character.isWhitespace(codePoint)
        || Character.isSpaceChar(codePoint)
        || codePoint == NEXT_LINE
        || codePoint == ZERO_WIDTH_SPACE
        || codePoint == BYTE_ORDER_MARK;
  }

  /**
   * Removes {@linkplain #isSpace spaces} from both ends, where {@link String#strip} leaves some.
   */
  @Curried
  public static String trim(@Subject String text) {
    int start = leading(text);
    int end = text.length();
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Returns how many spaces the text starts with. */
  static int leading(String text) {
    int count = 0;
    while (count < text.length() && isSpace(text.charAt(count))) {
      count++;
    }
    return count;
  }

  static boolean isBlank(String text) {
    return leading(text) == text.length();
  }
}
