package dev.curryleaf.caffeine;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.curryleaf.memo.MemoKey;
import dev.curryleaf.memo.MemoMethod;
import dev.curryleaf.memo.MemoStore;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a method's results in a Caffeine cache made from your builder. Extend it, and name the
 * subclass in {@code @Memoized(store = ...)}:
 *
 * <pre>{@code
 * final class PageStore extends CaffeineStore {
 *   PageStore() {
 *     super(Caffeine.newBuilder()
 *         .maximumWeight(1_000_000)
 *         .weigher((MemoKey key, String page) -> page.length()));
 *   }
 * }
 * }</pre>
 *
 * <p>Each static method, and each instance for other methods, gets a cache of its own. Its values
 * are the results themselves: boxed if primitive, and for a future the value it completed with.
 *
 * <p>A weigher, {@code Expiry} or listener is never shown a null result. If the builder has one,
 * null results go to a second cache with the same fixed expiry and the same maximum, but at most
 * 10,000. An {@code Expiry} cannot say how long they last, so with one they are kept only if you
 * {@linkplain #CaffeineStore(Caffeine, Caffeine) give a builder for them}.
 */
public abstract class CaffeineStore implements MemoStore {
  private final Cache<MemoKey, Object> results;

  /** The same cache as {@link #results}, unless null results are kept apart. */
  private final Cache<MemoKey, Object> nulls;

  /** Set before the first null result is kept apart. Until then a hit looks in one cache only. */
  private volatile boolean hasNullsApart;

  /** A new one for each null result, so that soft and weak values can be collected. */
  private static final class Null {}

  /**
   * Builds the cache. The builder is not changed, so stores can share one.
   *
   * @param builder the cache's settings
   * @throws IllegalArgumentException if it has {@code weakKeys} or {@code refreshAfterWrite}
   */
  protected CaffeineStore(Caffeine<? super MemoKey, ?> builder) {
    results = Builders.build(Objects.requireNonNull(builder, "builder"), getClass());
    nulls = Builders.mayReadValues(builder, results.policy())
        ? Builders.forNullsBeside(results.policy()).build()
        : results;
  }

  /**
   * Builds one cache for results and another for null results, which can then have a bound, a
   * lifetime and a ticker of their own.
   *
   * @param builder the settings for results other than null
   * @param nullsBuilder the settings for null results, whose values are mere placeholders
   * @throws IllegalArgumentException if either has {@code weakKeys} or {@code refreshAfterWrite}
   */
  protected CaffeineStore(
      Caffeine<? super MemoKey, ?> builder, Caffeine<? super MemoKey, Object> nullsBuilder) {
    results = Builders.build(Objects.requireNonNull(builder, "builder"), getClass());
    nulls = Builders.build(Objects.requireNonNull(nullsBuilder, "nullsBuilder"), getClass());
  }

  /**
   * Hands over the built cache before its first use, so that you can keep its {@link Cache#policy}
   * to resize it. Each overload and each instance has a cache, and so a call, of its own. It does
   * nothing by default. Remove results through the method's own handle, which also deals with
   * computations under way.
   *
   * @param method the memoized method
   * @param cache the cache, in which a null result may stand as a placeholder
   */
  protected void opened(MemoMethod method, Cache<MemoKey, ?> cache) {}

  @Override
  public final void open(MemoMethod method, @Nullable Object owner) {
    opened(method, results);
  }

  /** Returns null, since no two stores share a cache. */
  @Override
  public final @Nullable String scope() {
    return null;
  }

  /** Returns true, so a hit takes no lock. */
  @Override
  public final boolean hasCheapHits() {
    return true;
  }

  @Override
  public final @Nullable Object get(MemoKey key) {
    // Nulls first, or the main cache's statistics would count a hit on one as a miss.
    if (hasNullsApart && nulls.getIfPresent(key) != null) {
      return NullResult.INSTANCE;
    }
    Object result = results.getIfPresent(key);
    return result instanceof Null ? NullResult.INSTANCE : result;
  }

  @Override
  public final void put(MemoKey key, Object result) {
    boolean isNull = result == NullResult.INSTANCE;
    if (keepsNullsApart()) {
      (isNull ? results : nulls).invalidate(key);
    }
    if (isNull) {
      hasNullsApart = keepsNullsApart();
      nulls.put(key, new Null());
    } else {
      results.put(key, result);
    }
  }

  @Override
  public final void invalidate(MemoKey key) {
    results.invalidate(key);
    if (keepsNullsApart()) {
      nulls.invalidate(key);
    }
  }

  @Override
  public final void clear() {
    results.invalidateAll();
    if (keepsNullsApart()) {
      nulls.invalidateAll();
    }
  }

  /** Runs Caffeine's pending evictions, then gives its estimate. */
  @Override
  public final long size() {
    return sizeOf(results) + (keepsNullsApart() ? sizeOf(nulls) : 0);
  }

  private static long sizeOf(Cache<?, ?> cache) {
    cache.cleanUp();
    return cache.estimatedSize();
  }

  private boolean keepsNullsApart() {
    return nulls != results;
  }
}
