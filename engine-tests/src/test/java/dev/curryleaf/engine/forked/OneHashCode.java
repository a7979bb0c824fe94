package dev.curryleaf.engine.forked;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.CollidingKeys.collidingLong;
import static dev.curryleaf.engine.harness.CollidingKeys.collidingString;
import static dev.curryleaf.engine.harness.Declaration.memoized;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.CollidingKeys;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.samples.MemoizedTriples;
import java.util.List;
import java.util.function.IntFunction;

/** Caches so many colliding keys that searching them one by one would take many minutes. */
final class OneHashCode {
  static final List<Declaration> DECLARATIONS = List.of(memoized());

  private OneHashCode() {}

  public static void main(String[] args) throws Exception {
    int count = 100_000;
    List<IntFunction<Object>> kinds =
        List.of(CollidingKeys::collidingString, i -> new long[] {((long) i << 32) | i}, i ->
            new String[] {collidingString(i)});
    for (IntFunction<Object> keys : kinds) {
      CachedMethod cached = DECLARATIONS.get(0).create();
      for (int i = 0; i < 2 * count; i++) {
        cached.get(keys.apply(i % count));
      }
      for (int i = 1; i < count; i++) {
        cached.invalidate(keys.apply(i));
      }
      assertThat(cached.runs.get()).isEqualTo(count);
      assertThat(cached.size()).isEqualTo(1);
    }
    var triple = new MemoizedTriples();
    for (int i = 0; i < 2 * count; i++) {
      triple.get(collidingLong(i % count), 0, "");
    }
    assertThat(triple.runs).isEqualTo(count);
  }
}
