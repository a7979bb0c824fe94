package dev.curryleaf.micrometer;

import static com.google.common.truth.Truth.assertThat;

import dev.curryleaf.Memoized;
import dev.curryleaf.memo.MemoKey;
import dev.curryleaf.memo.MemoMethod;
import dev.curryleaf.memo.MemoScope;
import dev.curryleaf.memo.MemoStore;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MockClock;
import io.micrometer.core.instrument.simple.SimpleConfig;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The size of a cache whose store is slow to count, or down. */
final class StoreSizeTest {
  static class Pages {
    final MockClock clock = new MockClock();
    Runnable whileCounting = () -> {};

    @Memoized(store = RemoteStore.class)
    int page(int number) {
      return number;
    }
  }

  static final class RemoteStore implements MemoStore {
    private final Map<MemoKey, Object> results = new HashMap<>();
    private Pages pages;

    @Override
    public void open(MemoMethod method, @Nullable Object owner) {
      pages = (Pages) owner;
    }

    @Override
    public @Nullable Object get(MemoKey key) {
      return results.get(key);
    }

    @Override
    public void put(MemoKey key, Object result) {
      results.put(key, result);
    }

    @Override
    public void invalidate(MemoKey key) {
      results.remove(key);
    }

    @Override
    public void clear() {
      results.clear();
    }

    @Override
    public long size() {
      pages.whileCounting.run();
      return results.size();
    }
  }

  private final MemoScope scope = MemoScope.open(key -> null);
  private final Pages pages = new MemoizedStoreSizeTest_Pages();
  private Gauge size;

  @BeforeEach
  void bind() {
    var registry = new SimpleMeterRegistry(SimpleConfig.DEFAULT, pages.clock);
    new MemoMetrics(scope).bindTo(registry);
    scope.adopt(pages);
    pages.page(1);
    size = registry.get("cache.size").gauge();
  }

  @AfterEach
  void close() {
    scope.close();
  }

  @Test
  void aSlowCountStandsForAHundredTimesAsLong() {
    pages.whileCounting = () -> pages.clock.add(Duration.ofSeconds(1));
    assertThat(size.value()).isEqualTo(1);

    pages.page(2);
    pages.clock.add(Duration.ofSeconds(98));
    assertThat(size.value()).isEqualTo(1);

    pages.clock.add(Duration.ofSeconds(1));
    assertThat(size.value()).isEqualTo(2);
  }

  @Test
  void aStoreThatIsDownHasNoSizeUntilItIsBack() {
    pages.whileCounting = () -> {
      throw new IllegalStateException("down");
    };
    assertThat(size.value()).isNaN();

    pages.whileCounting = () -> {};
    assertThat(size.value()).isEqualTo(1);
  }
}
