package dev.curryleaf.jcache;

import static com.google.common.truth.Truth.assertThat;

import dev.curryleaf.jcache.FaultLog.Action;
import dev.curryleaf.memo.MemoMethod;
import java.time.Duration;
import java.util.List;
import javax.cache.CacheException;
import org.junit.jupiter.api.Test;

final class FaultLogTest {
  private static final MemoMethod METHOD = new MemoMethod("app.A", "f", List.of());

  private long nanos = Long.MAX_VALUE - 1; // The clock may wrap.

  @Test
  void warningsComeOnceAMinuteWithACount() {
    FaultLog log = new FaultLog(METHOD, () -> nanos);
    try (Warnings warnings = new Warnings()) {
      for (int second = 0; second <= 60; second++) {
        log.warn(Action.READ, new CacheException("down"));
        nanos += Duration.ofSeconds(1).toNanos();
      }
      String warning = "app.A.f(): could not read from its cache, so the method is called";
      assertThat(warnings.messages())
          .containsExactly(warning, warning + " (59 more since the last warning)");
    }
  }

  @Test
  void storesOfOneClassAndMethodShareALog() {
    assertThat(FaultLog.of(Rates.Store.class, METHOD))
        .isSameInstanceAs(FaultLog.of(Rates.Store.class, METHOD));
  }
}
