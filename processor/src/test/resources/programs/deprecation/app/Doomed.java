package app;

import dev.curryleaf.Memoized;
import dev.curryleaf.Predicates;

@Deprecated(forRemoval = true)
class Doomed {
  @Predicates boolean isFine(int n) { return true; }
  @Memoized int size(int n) { return n; }
}
