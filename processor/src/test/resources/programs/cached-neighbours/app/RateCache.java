package app;

import dev.curryleaf.Memoized;

/** Its own name is that of its handles. */
class RateCache {
  @Memoized static int rate(int app) { return app; }
  @Memoized <T> int rate(RateCache other, T cache) { return 1; }
}
