package app;

import dev.curryleaf.Curried;
import dev.curryleaf.Flipped;
import dev.curryleaf.Predicates;

@Curried @Predicates @Flipped
final class Checks {
  private static final class Secret {}

  static boolean isEven(int n) { return n % 2 == zero(); }
  static int minus(int a, int b) { return a - b; }
  static int constant() { return 1; }
  static int hidden(Secret secret) { return 1; }
  @Curried(name = "twice") static int doubled(int n) { return 2 * n; }
  static int size(String text) { return text.length(); }
  static int size(int[] array) { return array.length; }
  private static int zero() { return 0; }
}
