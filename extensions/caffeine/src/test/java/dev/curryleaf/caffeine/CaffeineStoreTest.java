package dev.curryleaf.caffeine;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import com.github.benmanes.caffeine.cache.RemovalCause;
import dev.curryleaf.memo.MemoKey;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.cache.CaffeineCacheMetrics;
import io.micrometer.core.instrument.binder.cache.CaffeineStatsCounter;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class CaffeineStoreTest {
  private final AtomicLong nanos = new AtomicLong();
  private final List<String> seen = new ArrayList<>();
  private final MemoizedPages pages = new MemoizedPages();

  private Caffeine<Object, Object> builder() {
    return Caffeine.newBuilder().executor(Runnable::run).ticker(nanos::get);
  }

  private Caffeine<MemoKey, String> weighedUpTo(long maximum) {
    return builder().maximumWeight(maximum).weigher((MemoKey key, String page) -> {
      seen.add(page);
      return page.length();
    });
  }

  private void pass(int minutes) {
    nanos.addAndGet(Duration.ofMinutes(minutes).toNanos());
  }

  @Test
  void resultsAreKeptUntilInvalidated() {
    Pages.builder = builder();
    assertThat(pages.page(2)).isSameInstanceAs(pages.page(2));
    assertThat(List.of(pages.sum(1, 2), pages.sum(1, 2))).containsExactly(3, 3);
    assertThat(pages.calls).isEqualTo(2);

    pages.pageCache().invalidate(2);
    assertThat(pages.pageCache().size()).isEqualTo(0);
    assertThat(pages.sumCache().size()).isEqualTo(1);
    pages.sumCache().clear();
    assertThat(pages.sumCache().size()).isEqualTo(0);
  }

  @Test
  void instancesWithOneBuilderShareNothing() {
    Pages.builder = builder();
    MemoizedPages other = new MemoizedPages();
    assertThat(other.page(2)).isNotSameInstanceAs(pages.page(2));
    other.pageCache().clear();
    assertThat(pages.pageCache().size()).isEqualTo(1);
  }

  @Test
  void recursionWorksAndFailuresAreNotKept() {
    Pages.builder = builder().maximumSize(1_000);
    assertThat(pages.fib(90)).isEqualTo(2_880_067_194_370_816_120L);
    assertThrows(IllegalArgumentException.class, () -> pages.fib(-1));
    assertThrows(IllegalArgumentException.class, () -> pages.fib(-1));
    assertThat(pages.calls).isEqualTo(91 + 2);
  }

  @Test
  void theWeigherSeesRealResultsAndBoundsThem() {
    Pages.builder = weighedUpTo(10);
    pages.page(4);
    pages.page(11);
    assertThat(pages.later("future").join()).isEqualTo("future");
    assertThat(seen).containsExactly("xxxx", "xxxxxxxxxxx", "future");
    assertThat(pages.pageCache().size()).isEqualTo(1);
  }

  @Test
  void nullsAreKeptButNeverShownToCallbacks() {
    List<Caffeine<MemoKey, String>> builders = List.of(
        weighedUpTo(10),
        builder().removalListener((MemoKey key, String page, RemovalCause cause) -> seen.add(page)),
        builder().evictionListener((MemoKey key, String page, RemovalCause why) -> seen.add(page)));
    for (Caffeine<MemoKey, String> builder : builders) {
      Pages.builder = builder;
      MemoizedPages fresh = new MemoizedPages();
      assertThat(fresh.page(-1)).isNull();
      assertThat(fresh.page(-1)).isNull();
      assertThat(fresh.page(-2)).isNull();
      assertThat(fresh.calls).isEqualTo(2);
      assertThat(Pages.openedCache.asMap()).isEmpty();

      fresh.pageCache().invalidate(-1);
      assertThat(fresh.pageCache().size()).isEqualTo(1);
      fresh.pageCache().clear();
      assertThat(fresh.pageCache().size()).isEqualTo(0);
    }
    assertThat(seen).isEmpty();
  }

  @Test
  void nullsKeptApartAreBounded() {
    Pages.builder = weighedUpTo(Long.MAX_VALUE);
    IntStream.rangeClosed(-10_100, -1).forEach(pages::page);
    assertThat(pages.pageCache().size()).isEqualTo(10_000);

    Pages.builder = weighedUpTo(5);
    MemoizedPages small = new MemoizedPages();
    IntStream.rangeClosed(-20, -1).forEach(small::page);
    assertThat(small.pageCache().size()).isEqualTo(5);
  }

  @Test
  void nullsKeptApartTakeOverFixedExpiry() {
    Pages.builder =
        weighedUpTo(5).expireAfterWrite(Duration.ofDays(2)).expireAfterAccess(Duration.ofDays(1));
    pages.page(1);
    var nulls = Builders.forNullsBeside(Pages.openedCache.policy()).build().policy();
    assertThat(nulls.expireAfterWrite().orElseThrow().getExpiresAfter().toDays())
        .isEqualTo(2);
    assertThat(nulls.expireAfterAccess().orElseThrow().getExpiresAfter().toDays())
        .isEqualTo(1);
  }

  @Test
  void withoutCallbacksNullsAreOrdinaryEntries() {
    Pages.builder =
        builder().maximumSize(3).expireAfterWrite(Duration.ofMinutes(5)).softValues();
    assertThat(pages.page(-1)).isNull();
    assertThat(pages.page(-1)).isNull();
    assertThat(pages.calls).isEqualTo(1);
    IntStream.range(-5, 5).forEach(pages::page);
    assertThat(pages.pageCache().size()).isEqualTo(3);
    pass(6);
    assertThat(pages.pageCache().size()).isEqualTo(0);
  }

  @Test
  void withVariableExpiryNullsNeedABuilderOfTheirOwn() {
    Pages.builder = builder()
        .expireAfter(Expiry.writing((MemoKey key, String page) -> Duration.ofHours(page.length())));
    pages.page(-1);
    pages.page(-1);
    assertThat(pages.calls).isEqualTo(2);

    Pages.nullsBuilder = builder().expireAfterWrite(Duration.ofMinutes(1));
    IntStream.of(-1, -1, 1).forEach(pages::draft);
    assertThat(pages.calls).isEqualTo(4);
    pass(2);
    pages.draft(1);
    assertThat(pages.calls).isEqualTo(4);
    pages.draft(-1);
    assertThat(pages.calls).isEqualTo(5);
  }

  @Test
  void theBuiltCacheCanBeResized() {
    Pages.builder = builder().maximumSize(100);
    IntStream.range(0, 50).forEach(pages::page);
    Pages.openedCache.policy().eviction().orElseThrow().setMaximum(7);
    assertThat(pages.pageCache().size()).isEqualTo(7);
  }

  @Test
  void micrometerCountsEachCallOnce() {
    Pages.builder = builder().recordStats();
    IntStream.of(1, 1, 1, -1, -1).forEach(pages::page);
    MeterRegistry registry = new SimpleMeterRegistry();
    CaffeineCacheMetrics.monitor(registry, Pages.openedCache, Pages.openedMethod.name());
    assertThat(gets(registry, "hit")).isEqualTo(3.0);
    assertThat(gets(registry, "miss")).isEqualTo(2.0);
  }

  @Test
  void aSharedStatsCounterMeasuresEveryInstanceAndMethod() {
    MeterRegistry registry = new SimpleMeterRegistry();
    Pages.builder = builder().recordStats(() -> new CaffeineStatsCounter(registry, "page"));
    for (MemoizedPages instance : List.of(pages, new MemoizedPages())) {
      IntStream.of(1, 1, 1).forEach(instance::page);
      IntStream.of(1, 1).forEach(instance::sum);
    }
    assertThat(registry.get("cache.gets").tag("result", "hit").counter().count())
        .isEqualTo(6.0);
    assertThat(registry.get("cache.gets").tag("result", "miss").counter().count())
        .isEqualTo(4.0);
  }

  private static double gets(MeterRegistry registry, String result) {
    return registry
        .get("cache.gets")
        .tags("cache", "page", "result", result)
        .functionCounter()
        .count();
  }

  @Test
  void optionsThatCannotWorkAreRefused() {
    Pages.builder = builder().weakKeys();
    assertThat(assertThrows(IllegalArgumentException.class, () -> pages.page(1)))
        .hasMessageThat()
        .contains("Pages$Store: weakKeys");
    Pages.builder = builder().refreshAfterWrite(Duration.ofMinutes(1));
    assertThat(assertThrows(IllegalArgumentException.class, () -> pages.page(1)))
        .hasMessageThat()
        .contains("use expireAfterWrite");
    Pages.builder = builder().weakKeys().maximumSize(10).softValues();
    assertThrows(IllegalArgumentException.class, () -> pages.page(1));
    assertThat(pages.calls).isEqualTo(0);
  }

  @Test
  void caffeinesOwnRefusalsAreNotBlamedOnRefreshing() {
    Pages.builder = builder().maximumWeight(10);
    assertThat(assertThrows(IllegalStateException.class, () -> pages.page(1)))
        .hasMessageThat()
        .contains("weigher");
  }

  @Test
  void aBuildersTextIsTrustedOnlyIfItNamesBothKindsOfListener() {
    assertThat(Builders.namesListeners(Caffeine::toString)).isTrue();
    assertThat(Builders.namesListeners(builder -> "Caffeine")).isFalse();
    assertThat(Builders.namesListeners(
            builder -> builder.toString().replace("evictionListener", "onEviction")))
        .isFalse();
  }
}
