package dev.curryleaf.benchmarks.hitrate;

import com.github.benmanes.caffeine.cache.Caffeine;
import dev.curryleaf.memo.MemoScope;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;

/** The caches that are compared, in the order of their columns. */
enum Policy {
  CURRYLEAF {
    @Override
    long measure(int size, ToLongFunction<Source> work) {
      try (MemoScope scope =
          MemoScope.open(key -> key.endsWith(".max-size") ? Integer.toString(size) : null)) {
        Source source = new MemoizedSource();
        scope.adopt(source);
        return work.applyAsLong(source);
      }
    }
  },

  /** Evicts on the calling thread, so that it never holds more than the others. */
  CAFFEINE {
    @Override
    long measure(int size, ToLongFunction<Source> work) {
      return work.applyAsLong(new InMap(Caffeine.newBuilder()
          .maximumSize(size)
          .executor(Runnable::run)
          .<Integer, Integer>build()
          .asMap()));
    }
  },

  LRU {
    @Override
    long measure(int size, ToLongFunction<Source> work) {
      return work.applyAsLong(new InMap(new LinkedHashMap<>(size, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
          return size() > size;
        }
      }));
    }
  };

  static final String COLUMNS = "Curryleaf\tCaffeine\tLRU";

  /** Gives the work, which may use one of its two methods, a source behind a new cache. */
  abstract long measure(int size, ToLongFunction<Source> work);

  /** Gets and puts, since a map may not be used while it computes. */
  private static final class InMap extends Source {
    private final Map<Integer, Integer> map;

    InMap(Map<Integer, Integer> map) {
      this.map = map;
    }

    @Override
    int load(int key) {
      return get(key, super::load);
    }

    @Override
    int fib(int n) {
      return get(n, super::fib);
    }

    private int get(int key, IntUnaryOperator compute) {
      Integer known = map.get(key);
      if (known == null) {
        known = compute.applyAsInt(key);
        map.put(key, known);
      }
      return known;
    }
  }
}
