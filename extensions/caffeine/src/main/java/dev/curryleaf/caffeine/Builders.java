package dev.curryleaf.caffeine;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Policy;
import com.github.benmanes.caffeine.cache.RemovalListener;
import dev.curryleaf.memo.MemoKey;
import dev.curryleaf.memo.MemoMethod;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks users' builders, which have no getters, by what they build. */
final class Builders {
  /** A maximum weight often counts bytes, and is then far too large as a number of entries. */
  private static final long MOST_NULLS = 10_000;

  private static final boolean TEXT_NAMES_LISTENERS = namesListeners(Caffeine::toString);

  /** A key that notes being hashed, which a cache that goes by identity does not do. */
  private static final class TrialKey implements MemoKey {
    boolean hashed;

    @Override
    public MemoMethod method() {
      return new MemoMethod(TrialKey.class.getName(), "trial", List.of());
    }

    @Override
    public List<@Nullable Object> arguments() {
      return List.of();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof TrialKey;
    }

    @Override
    public int hashCode() {
      hashed = true;
      return 0;
    }
  }

  private Builders() {}

  static Cache<MemoKey, Object> build(Caffeine<? super MemoKey, ?> builder, Class<?> store) {
    @SuppressWarnings("unchecked") // Its callbacks get only the method's own results.
    Caffeine<? super MemoKey, Object> untyped = (Caffeine<? super MemoKey, Object>) builder;
    Cache<MemoKey, Object> cache;
    try {
      cache = untyped.build();
    } catch (IllegalStateException refused) {
      // With a loader, only what is wrong for some other reason throws again.
      if (untyped.build(key -> key).policy().refreshAfterWrite().isEmpty()) {
        throw refused;
      }
      throw new IllegalArgumentException(
          store.getName()
              + ": refreshAfterWrite needs a loader, and a store cannot call the method; use"
              + " expireAfterWrite instead",
          refused);
    }
    TrialKey trial = new TrialKey();
    if (cache.policy().getIfPresentQuietly(trial) == null && !trial.hashed) {
      throw new IllegalArgumentException(store.getName()
          + ": weakKeys compares keys by identity and each call has a new key, so nothing would"
          + " be found; remove it, and use softValues or a maximum to bound memory");
    }
    return cache;
  }

  /**
   * Whether the cache may pass its values to code of the user's. Only the builder's text tells of a
   * listener, and Caffeine does not specify that text; so unless it is seen to, one is assumed.
   */
  static boolean mayReadValues(Caffeine<?, ?> builder, Policy<?, ?> policy) {
    return policy.expireVariably().isPresent()
        || policy.eviction().filter(Policy.Eviction::isWeighted).isPresent()
        || !TEXT_NAMES_LISTENERS
        || mentionsListener(builder.toString());
  }

  static boolean namesListeners(Function<Caffeine<?, ?>, String> text) {
    RemovalListener<Object, Object> listener = (key, value, cause) -> {};
    return mentionsListener(text.apply(Caffeine.newBuilder().removalListener(listener)))
        && mentionsListener(text.apply(Caffeine.newBuilder().evictionListener(listener)));
  }

  private static boolean mentionsListener(String text) {
    return text.contains("Listener");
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
