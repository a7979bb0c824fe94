package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;
import static dev.curryleaf.engine.harness.Threads.assertNoLockHeld;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.ObjectGraph;
import dev.curryleaf.memo.MemoStats;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Promise 6: size and expiry. */
class BoundsTest {
  private final AtomicLong now = new AtomicLong();

  private CachedMethod timed(Declaration declaration) {
    CachedMethod cached = declaration.create();
    cached.useClock(now::get);
    return cached;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 100})
  void maxSizeHoldsAndIsUsed(int maxSize) throws Exception {
    CachedMethod cached = memoized().maxSize(maxSize).stats().create();
    for (int key = 1; key <= 1000; key++) {
      assertThat(cached.get(key)).isEqualTo(key);
      assertThat(cached.get(key)).isEqualTo(key);
      assertThat(cached.size()).isEqualTo(Math.min(key, maxSize));
    }
    assertThat(cached.stats()).isEqualTo(new MemoStats(1000, 1000, 1000 - maxSize));
  }

  @Test
  void scanDoesNotFlushKeysInUse() throws Exception {
    CachedMethod cached = memoized().maxSize(100).create();
    for (int i = 0; i < 100; i++) {
      cached.get(i % 50, key -> "hot");
    }
    for (int key = 1000; key < 5000; key++) {
      cached.get(key);
    }
    for (int key = 0; key < 50; key++) {
      assertThat(cached.get(key)).isEqualTo("hot");
    }
  }

  @Test
  void keyThatComesBackSoonIsKeptLonger() throws Exception {
    CachedMethod cached = memoized().maxSize(100).create();
    for (int key = 1; key <= 101; key++) {
      cached.get(key);
    }
    // The oldest of the two newest keys was the one to go.
    assertThat(cached.get(99, key -> "back")).isEqualTo("back");
    for (int key = 1000; key < 2000; key++) {
      cached.get(key);
    }
    assertThat(cached.get(99)).isEqualTo("back");
  }

  @Test
  void hugeMaxSizeCostsNothingUpFront() throws Exception {
    CachedMethod cached = memoized().maxSize(Long.MAX_VALUE - 1).create();
    assertThat(cached.get("k")).isEqualTo(cached.get("k"));
    CachedMethod small = memoized().maxSize(1).create();
    small.get("k");
    assertThat(ObjectGraph.weight(cached.handle()))
        .isLessThan(ObjectGraph.weight(small.handle()) + 50);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, -50, Long.MAX_VALUE - 550, Long.MIN_VALUE})
  void expiryCountsFromCompletionWhereverTheClockStands(long start) throws Exception {
    CachedMethod cached = timed(memoized().expireAfterWrite(100));
    now.set(start);
    cached.get("k", key -> now.addAndGet(500));
    now.addAndGet(99);
    assertThat(cached.get("k")).isEqualTo(start + 500);
    now.addAndGet(1);
    assertThat(cached.get("k")).isEqualTo(2);
  }

  @Test
  void accessPutsOffExpiryButNotPastTheWriteLimit() throws Exception {
    CachedMethod cached = timed(memoized().expireAfterAccess(10).expireAfterWrite(25));
    for (long time : new long[] {0, 9, 18, 24}) {
      now.set(time);
      assertThat(cached.size()).isEqualTo(time == 0 ? 0 : 1);
      assertThat(cached.get("k")).isEqualTo(1);
    }
    now.set(25);
    assertThat(cached.get("k")).isEqualTo(2);
    now.set(35);
    assertThat(cached.get("k")).isEqualTo(3);
  }

  @Test
  void longestDurationsDoNotOverflow() throws Exception {
    CachedMethod cached =
        timed(memoized().expireAfterWrite(Long.MAX_VALUE).expireAfterAccess(Long.MAX_VALUE));
    cached.get("k");
    now.set(Duration.ofDays(365 * 250).toNanos());
    cached.get("other");
    assertThat(cached.get("k")).isEqualTo(1);
    assertThat(cached.size()).isEqualTo(2);
  }

  @Test
  void expiredResultsAreDroppedByUseOfOtherKeys() throws Exception {
    CachedMethod cached = timed(memoized().expireAfterAccess(10).stats());
    var result = new WeakReference<>(cached.get("old", key -> new Object()));
    now.set(10);
    cached.get("new");
    assertThat(cached.stats().evictions()).isEqualTo(1);
    Caller.untilCollected(result);
    assertThat(cached.size()).isEqualTo(1);
  }

  @Test
  void expiredResultsGoBeforeLiveOnesAreEvicted() throws Exception {
    CachedMethod cached = timed(memoized().maxSize(2).expireAfterWrite(10));
    cached.get("old");
    cached.get("old");
    now.set(5);
    cached.get("young");
    now.set(10);
    cached.get("new");
    assertThat(cached.get("young")).isEqualTo(2);
  }

  @Test
  void resultsKeepTheirAgeUnderANewClock() throws Exception {
    CachedMethod cached = timed(memoized().expireAfterWrite(100));
    cached.get("k");
    now.set(60);
    AtomicLong other = new AtomicLong(-7_000);
    cached.useClock(other::get);
    other.addAndGet(39);
    assertThat(cached.get("k")).isEqualTo(1);
    other.addAndGet(1);
    assertThat(cached.get("k")).isEqualTo(2);
  }

  @Test
  void clockRunsUnderNoLockAndMayThrow() throws Exception {
    CachedMethod cached = memoized().expireAfterWrite(100).create();
    AtomicBoolean broken = new AtomicBoolean();
    cached.useClock(() -> {
      assertNoLockHeld();
      cached.invalidate("other"); // Would never return under a spin lock.
      return broken.get() ? Long.parseLong("x") : 0;
    });
    broken.set(true);
    assertThrows(NumberFormatException.class, () -> cached.get("k"));
    broken.set(false);
    assertThat(cached.get("k")).isEqualTo(2);
    assertThat(cached.size()).isEqualTo(1);
  }

  @Test
  void recursionSurvivesEviction() throws Exception {
    CachedMethod sum = memoized().maxSize(2).create();
    sum.body = key -> key.equals(0) ? 0 : (int) key + (int) sum.get((int) key - 1);
    assertThat(sum.get(300)).isEqualTo(300 * 301 / 2);
    assertThat(sum.size()).isEqualTo(2);
  }
}
