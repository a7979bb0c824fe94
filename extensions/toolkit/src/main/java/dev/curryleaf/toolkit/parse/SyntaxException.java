package dev.curryleaf.toolkit.parse;

/** A {@link ParseError} that is thrown, as by {@code result.orElseThrow(SyntaxException::new)}. */
public final class SyntaxException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Where and why the text could not be read. */
  private final ParseError error;

  /** Creates an exception whose message is the error's text. */
  public SyntaxException(ParseError error) {
    super(error.toString());
    this.error = error;
  }

  /** Returns where and why the text could not be read. */
  public ParseError error() {
    return error;
  }
}
