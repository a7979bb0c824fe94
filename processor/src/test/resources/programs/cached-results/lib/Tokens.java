package lib;

import dev.curryleaf.Memoized;

public class Tokens {
  public int runs;

  @Memoized(keepIf = "isLong") public String token(String seed) { runs++; return seed; }

  protected static boolean isLong(CharSequence token) { return token.length() > 3; }
}
