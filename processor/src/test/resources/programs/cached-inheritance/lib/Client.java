package lib;

import dev.curryleaf.Memoized;

public class Client extends Internal {
  protected enum Mode { FAST }
  static final class Secret {}

  public int runs;

  @Memoized String token() { return "token"; }
  @Memoized public String fetch(String path) { runs++; return path; }
  @Memoized protected int open(Secret secret) { return ++runs; }
  protected int cost(Mode mode) { return 0; }
  public int plan() { return cost(Mode.FAST); }
}
