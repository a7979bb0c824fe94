package dev.curryleaf.caffeine;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.curryleaf.Memoized;
import dev.curryleaf.memo.MemoKey;
import dev.curryleaf.memo.MemoMethod;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;

/** Memoized methods whose stores take the builder that a test has set. */
class Pages {
  static Caffeine<? super MemoKey, ?> builder;
  static Caffeine<Object, Object> nullsBuilder;
  static Cache<MemoKey, ?> openedCache;
  static MemoMethod openedMethod;

  int calls;

  static final class Store extends CaffeineStore {
    Store() {
      super(builder);
    }

    @Override
    protected void opened(MemoMethod method, Cache<MemoKey, ?> cache) {
      openedMethod = method;
      openedCache = cache;
    }
  }

  static final class TwoBuilderStore extends CaffeineStore {
    TwoBuilderStore() {
      super(builder, nullsBuilder);
    }
  }

  /** Null for a negative length. */
  @Memoized(store = Store.class)
  String page(int length) {
    calls++;
    return length < 0 ? null : "x".repeat(length);
  }

  @Memoized(store = TwoBuilderStore.class)
  String draft(int length) {
    calls++;
    return length < 0 ? null : "x".repeat(length);
  }

  @Memoized(store = Store.class)
  int sum(int... numbers) {
    calls++;
    return Arrays.stream(numbers).sum();
  }

  @Memoized(store = Store.class)
  long fib(int n) {
    calls++;
    if (n < 0) {
      throw new IllegalArgumentException("negative");
    }
    return n < 2 ? n : fib(n - 1) + fib(n - 2);
  }

  @Memoized(store = Store.class)
  CompletableFuture<String> later(String text) {
    calls++;
    return CompletableFuture.completedFuture(text);
  }
}
