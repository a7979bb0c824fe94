package app;

import dev.curryleaf.Memoized;

enum Planet {
  EARTH, MARS;

  @Memoized int weight(int mass) { Maths.calls++; return mass * (ordinal() + 1); }
}
