package app;

import dev.curryleaf.Curried;
import dev.curryleaf.Memoized;
import dev.curryleaf.Predicates;

@Deprecated
class Old {
  @Curried @Predicates boolean isFine(int n) { return true; }
  @Memoized int size(int n) { return n; }
  @Memoized static int shared(int n) { return n; }
}
