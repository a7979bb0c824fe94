package dev.curryleaf.engine.forked;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Declaration;
import java.util.List;

/** Passes a million keys through a bounded cache, in a heap that holds far fewer. */
final class MillionKeys {
  static final List<Declaration> DECLARATIONS =
      List.of(memoized().maxSize(1000).expireAfterAccess(Long.MAX_VALUE));

  private MillionKeys() {}

  public static void main(String[] args) throws Exception {
    CachedMethod cached = DECLARATIONS.get(0).create();
    for (int key = 0; key < 1_000_000; key++) {
      cached.get(key, k -> new byte[100]);
    }
    assertThat(cached.size()).isEqualTo(1000);
  }
}
