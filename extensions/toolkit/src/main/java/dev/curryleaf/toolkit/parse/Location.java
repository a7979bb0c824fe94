package dev.curryleaf.toolkit.parse;

/** A place in the input, with the character before it. */
record Location(long offset, long line, long column, char previous) {
  static final Location START = new Location(0, 1, 1, ' ');

  /** Returns the place that is reached after the first characters of the text. */
  Location after(CharSequence text, int count) {
    long newLine = line;
    long newColumn = column;
    char last = previous;
    for (int index = 0; index < count; index++) {
      char unit = text.charAt(index);
      if (unit == '\r' || unit == '\n') {
        newLine += unit == '\n' && last == '\r' ? 0 : 1;
        newColumn = 1;
      } else if (!Character.isSurrogatePair(last, unit)) {
        newColumn++;
      }
      last = unit;
    }
    return new Location(offset + count, newLine, newColumn, last);
  }
}
