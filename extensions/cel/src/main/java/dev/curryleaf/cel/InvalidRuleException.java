package dev.curryleaf.cel;

/** A rule was refused when compiled. The message shows each fault under its place in the text. */
public final class InvalidRuleException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** The line of the first fault. */
  private final int line;

  /** The column of the first fault. */
  private final int column;

  InvalidRuleException(String message, int line, int column) {
    super(message);
    this.line = line;
    this.column = column;
  }

  /** Returns the line of the first fault, counted from 1. */
  public int line() {
    return line;
  }

  /**
   * Returns the column of the first fault, in code points counted from 1. A fault of the whole rule
   * is at 1:1.
   */
  public int column() {
    return column;
  }
}
