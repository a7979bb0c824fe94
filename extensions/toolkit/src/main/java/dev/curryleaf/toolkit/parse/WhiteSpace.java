package dev.curryleaf.toolkit.parse;

/** What separates words and tokens. */
final class WhiteSpace {
  private static final int NEXT_LINE = 0x85;
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private WhiteSpace() {}

  static boolean includes(int codePoint) {
    return Character.isWhitespace(codePoint)
        || Character.isSpaceChar(codePoint)
        || codePoint == NEXT_LINE
        || codePoint == BYTE_ORDER_MARK;
  }
}
