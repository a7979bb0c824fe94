package lib;

import dev.curryleaf.*;

@Companion("Sums")
public final class Maths {
  public static int runs;

  @Memoized public static boolean isPrime(int n) { runs++; return n == 7; }
  @Memoized public static <T> String join(String Sums, T part) { runs++; return Sums + part; }
  @Deprecated @Memoized public static int old(short n) { runs++; return n; }

  public record Box<T>(T content) {
    @Memoized public String label(int width) { runs++; return content + ":" + width; }
  }
}
