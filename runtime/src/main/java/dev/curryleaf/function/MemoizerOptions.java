package dev.curryleaf.function;

import dev.curryleaf.support.MemoSpec;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a {@link Memoizer}, which changes them only in a copy that it has yet to share.
 */
final class MemoizerOptions {
  @Nullable
  String name;

  long maxSize = Long.MAX_VALUE;

  @Nullable
  Duration expireAfterWrite;

  @Nullable
  Duration expireAfterAccess;

  @Nullable
  Duration refreshAfterWrite;

  @Nullable
  Predicate<?> keepIf;

  @Nullable
  Function<?, Duration> lifetime;

  boolean cacheNulls = true;
  boolean stats;

  MemoizerOptions() {}

  MemoizerOptions(MemoizerOptions other) {
    name = other.name;
    maxSize = other.maxSize;
    expireAfterWrite = other.expireAfterWrite;
    expireAfterAccess = other.expireAfterAccess;
    refreshAfterWrite = other.refreshAfterWrite;
    keepIf = other.keepIf;
    lifetime = other.lifetime;
    cacheNulls = other.cacheNulls;
    stats = other.stats;
  }

  void check() {
    if (refreshAfterWrite != null
        && expireAfterWrite != null
        && refreshAfterWrite.compareTo(expireAfterWrite) >= 0) {
      throw new IllegalArgumentException("refreshAfterWrite is " + refreshAfterWrite
          + ", so a result would expire before its refresh; make it shorter than expireAfterWrite, "
          + expireAfterWrite);
    }
  }

  FunctionEntries entries() {
    if (expireAfterWrite != null
        || expireAfterAccess != null
        || refreshAfterWrite != null
        || lifetime != null) {
      return FunctionEntries.TIMED;
    }
    return maxSize == Long.MAX_VALUE ? FunctionEntries.PLAIN : FunctionEntries.BOUNDED;
  }

  MemoSpec toSpec() {
    MemoSpec spec = MemoSpec.ofFunction("Memoizer").maxSize(maxSize);
    if (name != null) {
      spec.named(name);
    }
    if (expireAfterWrite != null) {
      spec.expireAfterWrite(TimeUnit.NANOSECONDS.convert(expireAfterWrite));
    }
    if (expireAfterAccess != null) {
      spec.expireAfterAccess(TimeUnit.NANOSECONDS.convert(expireAfterAccess));
    }
    if (refreshAfterWrite != null) {
      spec.refreshAfterWrite(TimeUnit.NANOSECONDS.convert(refreshAfterWrite));
    }
    if (keepIf != null) {
      spec.keepIf(testingValue(keepIf));
    }
    if (lifetime != null) {
      spec.lifetime(timingValue(lifetime));
    }
    if (!cacheNulls) {
      spec.skipNulls();
    }
    return stats ? spec.stats() : spec;
  }

  private static <V> Predicate<Object> testingValue(Predicate<V> test) {
    return result -> test.test(valueOf(result));
  }

  private static <V> Function<Object, Duration> timingValue(Function<V, Duration> rule) {
    return result -> rule.apply(valueOf(result));
  }

  /** The engine asks about a future only once it has completed, with a value that is not null. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The user vouches for the type.
  private static <V> V valueOf(Object result) {
    return (V)
        (result instanceof CompletionStage<?> done ? done.toCompletableFuture().join() : result);
  }
}
