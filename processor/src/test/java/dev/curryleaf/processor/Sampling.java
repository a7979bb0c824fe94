package dev.curryleaf.processor;

/** How much of a corpus a test takes. */
final class Sampling {
  /** Whether the Maven profile {@code long} is on. */
  static final boolean LONG = Boolean.getBoolean("curryleaf.long");

  private Sampling() {}

  /**
   * Returns n, to take every nth class. A long run gives javac all of them and the slower ecj a
   * fifth; {@code -Dcorpus.full} gives both all.
   */
  static int stride(Toolchain toolchain) {
    if (Boolean.getBoolean("corpus.full")) {
      return 1;
    }
    if (!LONG) {
      return 30;
    }
    return toolchain == Toolchain.JAVAC ? 1 : 5;
  }
}
