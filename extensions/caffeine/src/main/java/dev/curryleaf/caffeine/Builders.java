package dev.curryleaf.caffeine;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Policy;
import dev.curryleaf.memo.MemoKey;
import java.time.Duration;

/**
 * Checks users' builders. A builder has no getters, so what a cache's policy does not tell is read
 * from the builder's {@code toString}.
 */
final class Builders {
  /** A maximum weight often counts bytes, and is then far too large as a number of entries. */
  private static final long MOST_NULLS = 10_000;

  private Builders() {}

  static Cache<MemoKey, Object> build(Caffeine<? super MemoKey, ?> builder, Class<?> store) {
    String settings = builder.toString();
    if (settings.contains("keyStrength=weak")) {
      throw new IllegalArgumentException(store.getName()
          + ": weakKeys compares keys by identity and each call has a new key, so nothing would"
          + " be found; remove it, and use softValues or a maximum to bound memory");
    }
    if (settings.contains("refreshAfterWrite")) {
      throw new IllegalArgumentException(store.getName()
          + ": refreshAfterWrite needs a loader, and a store cannot call the method; use"
          + " expireAfterWrite instead");
    }
    @SuppressWarnings("unchecked") // Its callbacks get only the method's own results.
    Caffeine<? super MemoKey, Object> untyped = (Caffeine<? super MemoKey, Object>) builder;
    return untyped.build();
  }

  /** Whether the cache passes its values to code of the user's. */
  static boolean readsValues(Caffeine<?, ?> builder, Policy<?, ?> policy) {
    return builder.toString().contains("Listener")
        || policy.expireVariably().isPresent()
        || policy.eviction().filter(Policy.Eviction::isWeighted).isPresent();
  }

  /** Settings under which null results last no longer than the results of the given cache. */
  static Caffeine<Object, Object> forNullsBeside(Policy<?, ?> policy) {
    long maximum = policy.eviction().map(Policy.Eviction::getMaximum).orElse(MOST_NULLS);
    Caffeine<Object, Object> nulls =
        Caffeine.newBuilder().executor(Runnable::run).maximumSize(Math.min(maximum, MOST_NULLS));
    if (policy.expireVariably().isPresent()) {
      return nulls.expireAfterWrite(Duration.ZERO);
    }
    policy.expireAfterWrite().ifPresent(fixed -> nulls.expireAfterWrite(fixed.getExpiresAfter()));
    policy.expireAfterAccess().ifPresent(fixed -> nulls.expireAfterAccess(fixed.getExpiresAfter()));
    return nulls;
  }
}
