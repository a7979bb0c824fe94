package dev.curryleaf.engine.samples;

import dev.curryleaf.Memoized;

/** A method with a key of three types, which answers with the number of its run. */
public class Triples {
  public int runs;

  @Memoized
  public int get(long a, double b, String c) {
    return ++runs;
  }
}
