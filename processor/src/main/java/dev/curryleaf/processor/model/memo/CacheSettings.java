package dev.curryleaf.processor.model.memo;

import dev.curryleaf.processor.model.type.ClassFacts;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of one {@code @Memoized}, checked. Durations are in nanoseconds.
 *
 * @param store the class that keeps the results, if it is not the runtime
 */
public record CacheSettings(
    OptionalLong maxSize,
    OptionalLong afterWrite,
    OptionalLong afterAccess,
    boolean cacheNulls,
    boolean stats,
    @Nullable ClassFacts store) {

  /** Whether results are in the cache's own table, rather than in a store. */
  public boolean keepsResultsItself() {
    return store == null;
  }

  /** Whether results expire. */
  public boolean expires() {
    return afterWrite.isPresent() || afterAccess.isPresent();
  }
}
