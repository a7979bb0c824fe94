package dev.curryleaf.toolkit.convert;

/** Checks the counts that conversions are given. */
final class Limits {
  static final int MAX_DIGITS = 100;

  private Limits() {}

  static int check(String name, int value, int min, int max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(name + " is " + value + "; pass " + min + " to " + max);
    }
    return value;
  }
}
