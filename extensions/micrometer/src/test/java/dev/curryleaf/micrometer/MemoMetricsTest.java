package dev.curryleaf.micrometer;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.testing.GcFinalization;
import dev.curryleaf.Memoized;
import dev.curryleaf.function.MemoFn1;
import dev.curryleaf.function.Memoizer;
import dev.curryleaf.memo.MemoScope;
import dev.curryleaf.memo.Memos;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

final class MemoMetricsTest {
  private static final String RATES = "dev.curryleaf.micrometer.MemoMetricsTest.Rates.";

  static class Rates {
    @Memoized(maxSize = 2, stats = true)
    int counted(int n) {
      return n;
    }

    @Memoized
    int uncounted(int n) {
      return n;
    }

    @Memoized
    int mixed(int n) {
      return n;
    }

    @Memoized(stats = true)
    int mixed(String text) {
      return text.length();
    }
  }

  private final MeterRegistry registry = new SimpleMeterRegistry();
  private final MemoScope scope = MemoScope.open(key -> null);
  private final MemoMetrics metrics = new MemoMetrics(scope);

  @AfterEach
  void close() {
    metrics.close();
    scope.close();
  }

  private MemoizedMemoMetricsTest_Rates newRates() {
    var rates = new MemoizedMemoMetricsTest_Rates();
    scope.adopt(rates);
    return rates;
  }

  /** Each meter of a cache by its name, with a {@code result} tag after it. */
  private Map<String, Double> meters(String cache) {
    Map<String, Double> values = new TreeMap<>();
    for (Meter meter : registry.getMeters()) {
      Meter.Id id = meter.getId();
      if (cache.equals(id.getTag("cache"))) {
        String result = id.getTag("result");
        values.put(
            id.getName() + (result == null ? "" : " " + result),
            meter.measure().iterator().next().getValue());
      }
    }
    return values;
  }

  private static Map<String, Double> expected(
      double size, double hits, double misses, double evictions) {
    return Map.of(
        "cache.size", size,
        "cache.gets hit", hits,
        "cache.gets miss", misses,
        "cache.puts", misses,
        "cache.evictions", evictions);
  }

  @Test
  void aCacheUsedBeforeBindingShowsAllItsHistory() {
    Rates rates = newRates();
    for (int n : new int[] {1, 1, 2, 3, 4}) {
      rates.counted(n);
    }
    metrics.bindTo(registry);

    assertThat(meters(RATES + "counted")).isEqualTo(expected(2, 1, 4, 2));
  }

  @Test
  void aCacheUsedLaterGetsItsMetersThen() {
    metrics.bindTo(registry);
    Rates rates = newRates();
    assertThat(registry.getMeters()).isEmpty();

    rates.counted(1);
    assertThat(meters(RATES + "counted")).isEqualTo(expected(1, 0, 1, 0));
  }

  @Test
  void aCacheWithoutStatsHasNoCountersThatWouldStayAtZero() {
    metrics.bindTo(registry);
    Rates rates = newRates();
    rates.uncounted(1);
    rates.uncounted(1);

    assertThat(meters(RATES + "uncounted")).containsExactly("cache.size", 1.0);
  }

  @Test
  void countersAppearOnceAnOverloadWithStatsIsUsed() {
    metrics.bindTo(registry);
    Rates rates = newRates();
    rates.mixed(1);
    assertThat(meters(RATES + "mixed")).containsExactly("cache.size", 1.0);

    rates.mixed("one");
    assertThat(meters(RATES + "mixed")).containsEntry("cache.size", 2.0);
    assertThat(meters(RATES + "mixed")).isEqualTo(expected(2, 0, 1, 0));
  }

  @Test
  void countersOutliveClearingAndInstances() {
    metrics.bindTo(registry);
    var kept = newRates();
    Rates dropped = newRates();
    kept.counted(1);
    dropped.counted(1);
    dropped.counted(1);
    assertThat(meters(RATES + "counted")).isEqualTo(expected(2, 1, 2, 0));

    kept.countedCache().clear();
    var reference = new WeakReference<>(dropped);
    dropped = null;
    GcFinalization.awaitClear(reference);
    assertThat(meters(RATES + "counted")).isEqualTo(expected(0, 1, 2, 0));

    scope.close();
    GcFinalization.awaitFullGc();
    kept.counted(1);
    assertThat(meters(RATES + "counted")).isEqualTo(expected(1, 1, 3, 0));
    assertThat(kept.countedCache().size()).isEqualTo(1);
  }

  @Test
  void aScopeShowsOnlyItsOwnInstances() {
    metrics.bindTo(registry);
    new MemoizedMemoMetricsTest_Rates().counted(1);

    assertThat(registry.getMeters()).isEmpty();
  }

  @Test
  void closingRemovesTheMetersAndAddsNoMore() {
    metrics.bindTo(registry);
    metrics.bindTo(registry);
    Rates rates = newRates();
    rates.counted(1);
    assertThat(registry.getMeters()).hasSize(5);

    metrics.close();
    rates.uncounted(1);
    assertThat(registry.getMeters()).isEmpty();

    metrics.bindTo(registry);
    assertThat(meters(RATES + "counted")).isEqualTo(expected(1, 0, 1, 0));
  }

  @Test
  void aBinderThatNobodyHoldsGoesOnReporting() {
    new MemoMetrics(scope).bindTo(registry);
    Rates rates = newRates();
    rates.uncounted(1);
    GcFinalization.awaitFullGc();
    rates.counted(1);

    assertThat(meters(RATES + "uncounted")).containsExactly("cache.size", 1.0);
    assertThat(meters(RATES + "counted")).isEqualTo(expected(1, 0, 1, 0));
    assertThat(rates.counted(1)).isEqualTo(1);
  }

  @Test
  void aClosedRegistryIsLetGo() {
    MeterRegistry closing = new SimpleMeterRegistry();
    new MemoMetrics(scope).bindTo(closing);
    closing.close();
    newRates().counted(1);

    var reference = new WeakReference<>(closing);
    closing = null;
    GcFinalization.awaitClear(reference);
    assertThat(reference.get()).isNull();
  }

  @Test
  void prometheusScrapesTheCachesOfTheJvm() {
    var prometheus = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    try (MemoMetrics all = new MemoMetrics(Tags.of("tier", "local"))) {
      all.bindTo(prometheus);
      MemoFn1<String, Integer> length =
          Memoizer.create().named("length").stats().of(String::length);
      assertThat(length.apply("tea") + length.apply("tea")).isEqualTo(6);

      assertThat(prometheus.scrape().lines().toList())
          .containsAtLeast(
              "cache_gets_total{cache=\"length\",result=\"hit\",tier=\"local\"} 1.0",
              "cache_size{cache=\"length\",tier=\"local\"} 1.0");
      assertThat(length.size()).isEqualTo(1);
    }
  }

  @Test
  void countersAreAddedInTheMiddleOfAScrape() {
    var prometheus = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    metrics.bindTo(prometheus);
    Rates rates = newRates();
    rates.counted(1);
    rates.mixed(1);
    rates.mixed("one");

    assertThat(prometheus.scrape()).contains("cache_size{cache=\"" + RATES + "mixed\"} 2.0");
    assertThat(prometheus.scrape()).contains("cache_puts_total{cache=\"" + RATES + "mixed\"} 1.0");
    assertThat(rates.mixed("one")).isEqualTo(3);
  }

  @Test
  void tagsMayDependOnTheCache() {
    try (MemoMetrics renamed =
        new MemoMetrics(Memos::watch, memo -> Tags.of("cache", "of " + memo.name()))) {
      renamed.bindTo(registry);
      MemoFn1<String, String> trim = Memoizer.create().named("trim").of(String::trim);
      assertThat(trim.apply(" tea")).isEqualTo("tea");

      assertThat(meters("of trim")).containsExactly("cache.size", 1.0);
      assertThat(trim.size()).isEqualTo(1);
    }
  }
}
