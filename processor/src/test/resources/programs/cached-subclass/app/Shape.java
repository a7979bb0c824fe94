package app;

import dev.curryleaf.Memoized;

abstract class Shape<N extends Number> {
  abstract N side();

  @Memoized <S extends N> double area(S scale) { return side().doubleValue() * scale.doubleValue(); }

  class Corner {
    @Memoized N length(int unused) { return side(); }
  }
}
