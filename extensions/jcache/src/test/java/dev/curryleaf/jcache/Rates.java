package dev.curryleaf.jcache;

import dev.curryleaf.Memoized;
import dev.curryleaf.NotKey;
import dev.curryleaf.memo.MemoMethod;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import javax.cache.Cache;

/** Memoized methods whose stores connect to what a test has set. */
class Rates {
  /** No machine is too slow for these. */
  static final JCacheOptions PATIENT = JCacheOptions.defaults().timeout(Duration.ofMinutes(3));

  static final AtomicLong NEAR_NANOS = new AtomicLong();
  static volatile Supplier<Cache<String, Object>> connector;
  static volatile JCacheOptions options = PATIENT;

  final String region;
  int calls;

  static final class Store extends JCacheStore {
    private final Supplier<Cache<String, Object>> connector = Rates.connector;

    @Override
    protected Cache<String, Object> connect(MemoMethod method) {
      return connector.get();
    }

    @Override
    protected String scopeOf(Object instance) {
      return ((Rates) instance).region;
    }

    @Override
    protected Object keyOf(Object value) {
      return value instanceof Path path ? path.toString() : value;
    }

    @Override
    protected JCacheOptions optionsFor(MemoMethod method) {
      return options;
    }

    @Override
    FaultLog faultLogOf(MemoMethod method) {
      return new FaultLog(method, () -> 0);
    }

    @Override
    LongSupplier nearClock() {
      return NEAR_NANOS::get;
    }
  }

  /** Makes the stores that open from now on use this cache and these options. */
  static void use(Cache<String, Object> cache, JCacheOptions chosen) {
    connector = () -> cache;
    options = chosen;
  }

  Rates(String region) {
    this.region = region;
  }

  @Memoized(store = Store.class)
  static String greet(String name) {
    return "hello " + name;
  }

  @Memoized(store = Store.class)
  int rate(int amount) {
    return ++calls;
  }

  @Memoized(store = Store.class)
  int rate(long amount) {
    return ++calls;
  }

  @Memoized(store = Store.class)
  int rateOf(Object thing) {
    return ++calls;
  }

  @Memoized(store = Store.class)
  String echo(String text) {
    calls++;
    return text;
  }

  @Memoized(store = Store.class)
  CompletableFuture<String> later(String text) {
    calls++;
    return CompletableFuture.completedFuture(text);
  }

  @Memoized(store = Store.class)
  Object keep(int id, @NotKey Object value) {
    calls++;
    return value;
  }

  @Memoized(store = Store.class)
  CompletableFuture<Object> await(int id, @NotKey CompletableFuture<Object> source) {
    calls++;
    return source;
  }

  @Memoized(store = Store.class)
  Map<String, List<? extends Number>> table(int id) {
    calls++;
    return Map.of("computed", List.of(id));
  }
}
