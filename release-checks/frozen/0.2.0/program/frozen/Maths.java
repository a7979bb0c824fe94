package frozen;

import dev.curryleaf.Curried;
import dev.curryleaf.Memoized;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;
import java.util.Arrays;
import java.util.Set;

/** Caches in a companion. */
final class Maths {
  static int calls;

  private Maths() {}

  @Curried
  @Predicates
  static boolean isAmong(@Subject int n, int... choices) {
    return Arrays.stream(choices).anyMatch(choice -> choice == n);
  }

  @Memoized
  static long fib(int n) {
    calls++;
    return n < 2 ? n : MathsFn.fib(n - 1) + MathsFn.fib(n - 2);
  }

  @Memoized(maxSize = 10, stats = true, keepIf = "isPositive")
  static int product(Set<Integer> factors, double scale) {
    return (int) scale * factors.stream().reduce(1, (a, b) -> a * b);
  }

  static boolean isPositive(int result) {
    return result > 0;
  }

  /** A dollar sign in a class's name is not the start of a nested class. */
  record Us$d(int cents) {
    @Memoized
    int dollars() {
      return cents / 100;
    }
  }
}
