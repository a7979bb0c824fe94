package dev.curryleaf.processor.model.type;

/** How strongly something is deprecated, weakest first. */
public enum Deprecation {
  NONE,
  ORDINARY,
  FOR_REMOVAL;

  /** The stronger of the two. */
  public Deprecation or(Deprecation other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
