package dev.curryleaf.support;

/** Lets the processor check that the runtime it generates for is of its own version. */
final class Release {
  /** Kept equal to the project's version by a test of the processor. */
  static final String VERSION = "0.2.0";

  private Release() {}
}
