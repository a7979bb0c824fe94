package app;

import dev.curryleaf.Memoized;

/** Its initializer needs the very key whose first call sets it off. */
final class Squares {
  static final int NINE = SquaresFn.square(3);

  @Memoized
  static int square(int n) {
    return n * n;
  }
}
