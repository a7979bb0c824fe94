package dev.curryleaf.toolkit.parse;

/**
 * A place in the input. The character before it shows whether it is within a CR LF or a surrogate
 * pair.
 */
record Location(long offset, long line, long column, char previous) {
  static final Location START = new Location(0, 1, 1, ' ');

  /** Returns the place that is reached from this one by reading a range of the text. */
  Location after(CharSequence text, int from, int to) {
    long newLine = line;
    long newColumn = column;
    char last = previous;
    for (int index = from; index < to; index++) {
      char unit = text.charAt(index);
      if (unit == '\r' || unit == '\n') {
        newLine += unit == '\n' && last == '\r' ? 0 : 1;
        newColumn = 1;
      } else if (!Character.isSurrogatePair(last, unit)) {
        newColumn++;
      }
      last = unit;
    }
    return new Location(offset + to - from, newLine, newColumn, last);
  }
}
