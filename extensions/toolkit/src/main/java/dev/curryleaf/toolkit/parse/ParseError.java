package dev.curryleaf.toolkit.parse;

import java.io.Serializable;
import java.util.List;

/**
 * Where and why text could not be read.
 *
 * @param offset the place in UTF-16 units, counting from 0
 * @param line its line, counting from 1; CR LF, LF and CR each end one
 * @param column its column in code points, counting from 1
 * @param expected what would have been accepted there; empty if a limit was reached instead
 * @param problem what went wrong, in words
 */
public record ParseError(long offset, long line, long column, List<String> expected, String problem)
    implements Serializable {
  /** Keeps an unmodifiable copy of the list. */
  public ParseError {
    expected = List.copyOf(expected);
  }

  /** Returns text such as {@code line 1, column 3: expected "," or "]" but found "x"}. */
  @Override
  public String toString() {
    return "line " + line + ", column " + column + ": " + problem;
  }
}
