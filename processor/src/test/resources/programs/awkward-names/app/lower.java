package app;

import dev.curryleaf.Curried;
import dev.curryleaf.Predicates;

final class lower {
  @Predicates boolean isSmall() { return true; }
  @Curried static int twice(int lower) { return 2 * lower; }
}
