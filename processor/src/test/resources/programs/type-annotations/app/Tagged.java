package app;

import dev.curryleaf.*;
import java.util.List;
import java.util.Map;

class Tagged<A> {
  class Inner<B> {}

  @Curried @Memoized
  <T extends @Tag(1) Object & @Tag(2) Comparable<T>> @Tag(3) List<@Tag(4) T> all(
      Map.@Tag(5) Entry<@Tag(6) ? extends @Tag(7) Number, @Tag(8) ? super T> entry,
      @Tag(9) String @Tag(10) [] @Tag(11) [] grid,
      @Tag(12) Tagged<@Tag(13) A>.@Tag(14) Inner<@Tag(15) String> inner,
      @Tag(16) int count,
      List<? extends Object> present,
      @Tag(17) String @Tag(18) ... rest) {
    return null;
  }

  @Curried @Memoized @Nullable
  String both(@Nullable String plain, @Nullable String[] array, Map.@Nullable Entry<A, A> nested) {
    return plain;
  }
}
