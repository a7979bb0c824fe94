package dev.curryleaf.jcache;

import static com.google.common.truth.Truth.assertThat;

import dev.curryleaf.jcache.Health.Action;
import dev.curryleaf.memo.MemoMethod;
import java.time.Duration;
import java.util.List;
import javax.cache.CacheException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

final class HealthTest {
  private static final MemoMethod METHOD = new MemoMethod("app.A", "f", List.of());

  private long nanos = Long.MAX_VALUE - 1; // The clock may wrap.
  private final Health health = new Health(METHOD, () -> nanos);
  private final Warnings warnings = new Warnings();

  @AfterEach
  void close() {
    warnings.close();
  }

  private void pass(long millis) {
    nanos += Duration.ofMillis(millis).toNanos();
  }

  private void failAfter(long millis) {
    health.attempt(Action.READ, () -> {
      pass(millis);
      throw new CacheException("down");
    });
  }

  private boolean isTried() {
    return health.attempt(Action.READ, () -> "found") != null;
  }

  @Test
  void aQuickFailureStartsNoPause() {
    failAfter(249);
    assertThat(isTried()).isTrue();
  }

  @Test
  void aSlowFailureStartsAPauseTenTimesAsLong() {
    failAfter(250);
    pass(2_499);
    assertThat(isTried()).isFalse();
    pass(1);
    assertThat(List.of(isTried(), isTried())).containsExactly(true, true);
  }

  @Test
  void aPauseLastsThirtySecondsAtMost() {
    failAfter(60_000);
    pass(29_999);
    assertThat(isTried()).isFalse();
    pass(1);
    assertThat(isTried()).isTrue();
  }

  @Test
  void oneCallerTriesAfterAPause() {
    failAfter(1_000);
    pass(10_000);
    assertThat(health.attempt(Action.READ, this::isTried)).isEqualTo(false);
  }

  @Test
  void warningsComeOnceAMinuteWithACount() {
    for (int second = 0; second <= 60; second++) {
      failAfter(0);
      pass(1_000);
    }
    String warning = "app.A.f(): could not read from its cache, so the method is called";
    assertThat(warnings.messages())
        .containsExactly(warning, warning + " (59 more since the last warning)");
  }

  @Test
  void aMissingClassIsAFaultLikeAnyOther() {
    assertThat(health.attempt(Action.READ, () -> {
          throw new NoClassDefFoundError("app/Gone");
        }))
        .isNull();
    assertThat(warnings.records).hasSize(1);
  }

  @Test
  void storesOfOneClassAndMethodShareTheirHealth() {
    assertThat(Health.of(Rates.Store.class, METHOD))
        .isSameInstanceAs(Health.of(Rates.Store.class, METHOD));
  }
}
