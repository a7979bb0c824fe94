package app;

import dev.curryleaf.Curried;

final class Int {
  @Curried static java.lang.String show(int n) { return "" + n; }
}
