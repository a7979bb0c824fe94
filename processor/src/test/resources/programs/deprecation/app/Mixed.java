package app;

import dev.curryleaf.Curried;
import dev.curryleaf.Flipped;
import dev.curryleaf.Memoized;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;

class Mixed {
  @Deprecated Mixed(int unused) {}
  Mixed() {}

  @Deprecated @Curried @Predicates @Flipped @Memoized static boolean isOld(@Subject int a, int b) { return true; }
  @Deprecated(forRemoval = true) @Curried @Predicates @Memoized static boolean isGoing(int a) { return true; }
  @Deprecated(forRemoval = true) @Memoized int going(int a) { return a; }
  @SuppressWarnings("deprecation") @Curried @Predicates @Memoized boolean takes(Old old) { return true; }
  @SuppressWarnings("removal") @Curried @Memoized Doomed gives(int n) { return null; }
}
