package frozen;

import dev.curryleaf.Curried;
import dev.curryleaf.Flipped;
import dev.curryleaf.Memoized;
import dev.curryleaf.NotKey;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Static methods, whose forms and caches are in the companion. */
final class Maths {
  static int calls;

  private Maths() {}

  @Predicates
  static boolean isAmong(@Subject int number, int... choices) {
    return Arrays.stream(choices).anyMatch(choice -> choice == number);
  }

  @Curried
  @Flipped
  static String join(String left, String right) {
    return left + right;
  }

  @Memoized(stats = true)
  static long fib(int n) {
    return n < 2 ? n : MathsFn.fib(n - 1) + MathsFn.fib(n - 2);
  }

  @Memoized
  static int ticket(
      long id, double weight, String name, List<String> tags, @NotKey Object trace, int... sizes) {
    return ++calls;
  }

  @Memoized
  static synchronized String banner() {
    return "call " + ++calls + ", locked: " + Thread.holdsLock(Maths.class);
  }

  @Memoized
  static String load(String name) throws IOException, InterruptedException {
    throw new IOException(name + " failed in call " + ++calls);
  }

  @Memoized
  static int loop(int n) {
    return MathsFn.loop(n);
  }
}
