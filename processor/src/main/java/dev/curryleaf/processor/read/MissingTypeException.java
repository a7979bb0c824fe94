package dev.curryleaf.processor.read;

/** Abandons the reading of a class until a later round, as it needs a type that is not there. */
public final class MissingTypeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the missing type, or whatever stands in its place. */
  public MissingTypeException(Object missing) {
    super(missing.toString(), null, false, false);
  }
}
