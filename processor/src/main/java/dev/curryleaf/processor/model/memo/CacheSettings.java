package dev.curryleaf.processor.model.memo;

import dev.curryleaf.processor.model.type.ClassFacts;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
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
    OptionalLong refresh,
    @Nullable ResultRule keepIf,
    @Nullable ResultRule lifetime,
    boolean cacheNulls,
    boolean stats,
    @Nullable ClassFacts store) {

  /** Those of a bare {@code @Memoized}. */
  public static final CacheSettings DEFAULTS = new CacheSettings(
      OptionalLong.empty(),
      OptionalLong.empty(),
      OptionalLong.empty(),
      OptionalLong.empty(),
      null,
      null,
      true,
      false,
      null);

  /** Whether results are in the cache's own table, rather than in a store. */
  public boolean keepsResultsItself() {
    return store == null;
  }

  /** Whether results expire. */
  public boolean expires() {
    return afterWrite.isPresent() || afterAccess.isPresent() || lifetime != null;
  }

  /** Those of {@code keepIf} and {@code lifetime} that it has. */
  public List<ResultRule> rules() {
    return Stream.concat(Stream.ofNullable(keepIf), Stream.ofNullable(lifetime)).toList();
  }
}
