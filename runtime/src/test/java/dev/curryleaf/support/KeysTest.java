package dev.curryleaf.support;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

/** What makes two primitive arguments the same, even if their hash codes agree. */
class KeysTest {
  @Test
  void primitivesCompareByAllTheirBits() {
    assertThat(MemoKeys.same(0.0, -0.0)).isFalse();
    assertThat(MemoKeys.same(Long.MAX_VALUE, Long.MAX_VALUE - 1)).isFalse();
  }
}
