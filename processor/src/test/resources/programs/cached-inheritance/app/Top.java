package app;

import dev.curryleaf.Memoized;

public class Top {
  public int runs;

  @Memoized int near() { return ++runs; }
  @Memoized public int far() { return ++runs; }
}
