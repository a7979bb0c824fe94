package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.support.ExpiringEntry;
import dev.curryleaf.support.MemoCache;
import dev.curryleaf.support.MemoEntry;
import dev.curryleaf.support.MemoSpec;
import org.junit.jupiter.api.Test;

/**
 * What {@code dev.curryleaf.support} promises in cases that no annotation can bring about at will.
 */
class SupportApiTest {
  private final MemoSpec spec = MemoSpec.of("app.Things", "load", "int");

  private static ExpiringEntry entry() {
    return new ExpiringEntry(0) {
      @Override
      protected Object[] arguments() {
        return new Object[] {0};
      }
    };
  }

  @Test
  void specRefusesWhatTheProcessorWould() {
    assertThrows(IllegalArgumentException.class, () -> spec.maxSize(0));
    assertThrows(IllegalArgumentException.class, () -> spec.expireAfterWrite(-1));
    assertThrows(IllegalArgumentException.class, () -> spec.expireAfterAccess(-1));
  }

  @Test
  void zeroDurationKeepsNothing() {
    MemoCache cache = spec.expireAfterWrite(0).build();
    MemoEntry first = entry();
    assertThat(cache.claim(first)).isTrue();
    cache.complete(first, "first");
    assertThat(cache.claim(entry())).isTrue();
  }

  @Test
  void threadWithNoStackLeftForACallStillFreesItsKey() throws Exception {
    MemoCache cache = spec.expireAfterWrite(Long.MAX_VALUE).build();
    MemoEntry entry = entry();
    assertThat(cache.claim(entry)).isTrue();
    Caller waiter = Caller.waiting(() -> cache.claim(entry()));
    entry.outcome = new StackOverflowError();
    assertThat(waiter.result()).isEqualTo(true);
  }
}
