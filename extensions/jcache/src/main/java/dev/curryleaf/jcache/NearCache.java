package dev.curryleaf.jcache;

import dev.curryleaf.function.MemoFn1;
import dev.curryleaf.function.Memoizer;
import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * This JVM's copies of one method's results, by their keys in the shared cache. It is filled only
 * by reads, and the engine keeps no read that a drop overtook.
 */
final class NearCache {
  private final MemoFn1<Lookup, @Nullable Object> results;

  /** A key, and until it has been used, the way to read it. */
  private static final class Lookup {
    final String key;
    private @Nullable Supplier<@Nullable Object> reader;

    Lookup(String key, @Nullable Supplier<@Nullable Object> reader) {
      this.key = key;
      this.reader = reader;
    }

    /** Lets go of the reader, since a kept key must not keep its store alive. */
    @Nullable
    Object read() {
      Supplier<@Nullable Object> once = Objects.requireNonNull(reader);
      reader = null;
      return once.get();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Lookup lookup && key.equals(lookup.key);
    }

    @Override
    public int hashCode() {
      return key.hashCode();
    }

    @Override
    public String toString() {
      return key;
    }
  }

  NearCache(JCacheOptions.Near settings, LongSupplier clock) {
    results = Memoizer.create()
        .maxSize(settings.maxSize())
        .expireAfterWrite(settings.lifetime())
        .cacheNulls(false)
        .of(Lookup::read);
    results.useClock(clock);
  }

  /** Returns the kept result, or else what the reader finds, which is null for a miss. */
  @Nullable
  Object get(String key, Supplier<@Nullable Object> reader) {
    return results.apply(new Lookup(key, reader));
  }

  void drop(String key) {
    results.invalidate(new Lookup(key, null));
  }

  void dropStartingWith(String prefix) {
    results.invalidateIf(lookup -> lookup.key.startsWith(prefix));
  }
}
