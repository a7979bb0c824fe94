package dev.curryleaf.toolkit.text;

/** Changes what {@link Lines#splitLines(String, LineOption...)} returns. */
public enum LineOption {
  /** Removes {@linkplain Spaces#isSpace spaces} from both ends of every line. */
  TRIM_EACH,
  /** Leaves out the blank lines at the end, and only those. */
  DROP_FINAL_BLANKS
}
