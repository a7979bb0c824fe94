package dev.curryleaf.jcache;

import dev.curryleaf.Memoized;
import dev.curryleaf.memo.MemoMethod;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.cache.Cache;

/** Memoized methods whose stores connect to what a test has set. */
class Rates {
  static Supplier<Cache<String, Object>> connector;

  final String region;
  int calls;

  static final class Store extends JCacheStore {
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

    /** Its clock stands still, so a slow machine starts no pause. */
    @Override
    Health healthOf(MemoMethod method) {
      return new Health(method, () -> 0);
    }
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
  Object unserializable() {
    calls++;
    return new Object();
  }
}
