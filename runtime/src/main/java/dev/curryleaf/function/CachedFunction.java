package dev.curryleaf.function;

import dev.curryleaf.support.MemoCache;
import dev.curryleaf.support.MemoEntry;
import dev.curryleaf.support.MemoHandle;
import dev.curryleaf.support.MemoKeys;
import dev.curryleaf.support.MemoNode;
import dev.curryleaf.support.RefreshingEntry;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * Does for a function value what generated code does for a method. Its key has two parts: the first
 * argument, and the rest, which is null, the second argument, or an array of the others.
 */
abstract class CachedFunction<R extends @Nullable Object> extends MemoHandle {
  private final MemoCache cache;
  private final FunctionEntries entries;

  CachedFunction(MemoCache cache, FunctionEntries entries) {
    super(cache);
    this.cache = cache;
    this.entries = entries;
  }

  /** Runs the user's function. */
  abstract R compute(@Nullable Object first, @Nullable Object rest);

  final R get(@Nullable Object first, @Nullable Object rest) {
    int hash = FunctionEntries.hash(first, rest);
    MemoNode node = cache.peek(hash);
    MemoEntry hit = FunctionEntries.matching(node, first, rest);
    if (hit == null) {
      hit = FunctionEntries.matching(cache.find(hash).narrow(first).narrow(rest), first, rest);
    }
    if (hit == null || !cache.isCountedHit(hit)) {
      return miss(first, rest);
    }
    if (hit instanceof RefreshingEntry ageing && cache.isRefreshDue(ageing)) {
      refresh(ageing, first, rest);
    }
    return hit.result();
  }

  private R miss(@Nullable Object first, @Nullable Object rest) {
    MemoEntry entry = entries.create(first, rest);
    if (cache.claim(entry)) {
      try {
        cache.complete(entry, compute(first, rest));
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key even if no stack is left for a call.
        cache.fail(entry);
        throw failure;
      }
    }
    return entry.result();
  }

  private void refresh(RefreshingEntry hit, @Nullable Object first, @Nullable Object rest) {
    // The caller may change its arguments once it has returned.
    Object ownFirst = MemoKeys.copy(first);
    Object ownRest = MemoKeys.copy(rest);
    cache.refresh(hit, entries.create(first, rest), () -> compute(ownFirst, ownRest));
  }

  final Optional<@NonNull R> peekKey(@Nullable Object first, @Nullable Object rest) {
    return cache.kept(entries.create(first, rest));
  }

  final void putKey(@Nullable Object first, @Nullable Object rest, R result) {
    cache.put(entries.create(first, rest), result);
  }

  final void invalidateKey(@Nullable Object first, @Nullable Object rest) {
    cache.invalidate(entries.create(first, rest));
  }

  final void invalidateKeys(BiPredicate<@Nullable Object, @Nullable Object> test) {
    cache.invalidateIf(entry -> FunctionEntries.test(entry, test));
  }

  /** Gives a part of a key its type back. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"}) // As it was passed.
  static <T extends @Nullable Object> T typed(@Nullable Object part) {
    return (T) part;
  }

  @Override
  public final String toString() {
    return name();
  }
}
