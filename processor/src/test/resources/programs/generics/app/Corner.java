package app;

import dev.curryleaf.Curried;
import dev.curryleaf.Memoized;

/** Signatures whose forms are hard to get past a compiler. */
record Corner<T>() {
  @Curried @Memoized <X extends Exception> int risky(int n) throws X { return n; }
  @Curried static <C extends Object & Comparable<C>> C first(C one, C other) { return one; }
  @Curried static int cast(int n, char yield) { return n; }
}
