package app;

import dev.curryleaf.Curried;
import dev.curryleaf.Predicates;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

final class Sums {
  @Curried static int add(int a, int b) { return a + b; }
  @Curried static int add(int a, int b, int c) { return a + b + c; }
  @Curried static long add(long a, long b) { return a + b; }

  @Predicates static boolean isReady(String text) { return true; }
  @Predicates static boolean isNotReady(String text) { return true; }

  @Curried static int wait(String reason, int millis) { return millis; }

  @Curried static int pick(IntPredicate test, int n) { return test.test(n) ? 1 : 0; }
  @Curried static int pick(Predicate<String> test, String text) { return test.test(text) ? 2 : 0; }
}
