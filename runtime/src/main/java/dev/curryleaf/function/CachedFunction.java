package dev.curryleaf.function;

import dev.curryleaf.support.MemoCache;
import dev.curryleaf.support.MemoEntry;
import dev.curryleaf.support.MemoHandle;
import dev.curryleaf.support.MemoKeys;
import dev.curryleaf.support.MemoNode;
import dev.curryleaf.support.RefreshingEntry;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * Does for a function value what generated code does for a method. Its key is one object: the
 * argument, or an array of several.
 */
abstract class CachedFunction<R extends @Nullable Object> extends MemoHandle {
  private final MemoCache cache;
  private final FunctionEntries entries;
  private final boolean refreshes;

  CachedFunction(MemoCache cache, MemoizerOptions options) {
    super(cache);
    this.cache = cache;
    this.entries = options.entries();
    this.refreshes = options.refreshAfterWrite != null;
  }

  /** Runs the user's function. */
  abstract R compute(@Nullable Object key);

  /** Looks a key of two up without joining them. If this finds none, {@link #get} decides. */
  final @Nullable MemoEntry quickHit(@Nullable Object a, @Nullable Object b) {
    return candidate(MemoKeys.combine(hashOfFirst(a), MemoKeys.hash(b))) instanceof MemoEntry hit
            && FunctionEntries.keyOf(hit) instanceof Object[] key
            && MemoKeys.same(a, key[0])
            && MemoKeys.same(b, key[1])
            && isPlainHit(hit)
        ? hit
        : null;
  }

  /** The same for a key of three. */
  final @Nullable MemoEntry quickHit(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
    int hash =
        MemoKeys.combine(MemoKeys.combine(hashOfFirst(a), MemoKeys.hash(b)), MemoKeys.hash(c));
    return candidate(hash) instanceof MemoEntry hit
            && FunctionEntries.keyOf(hit) instanceof Object[] key
            && MemoKeys.same(a, key[0])
            && MemoKeys.same(b, key[1])
            && MemoKeys.same(c, key[2])
            && isPlainHit(hit)
        ? hit
        : null;
  }

  /** Begins as {@link MemoKeys#hash(Object)} does for an array. */
  private static int hashOfFirst(@Nullable Object argument) {
    return MemoKeys.combine(1, MemoKeys.hash(argument));
  }

  private MemoNode candidate(int hash) {
    return cache.peek(hash) instanceof MemoEntry first ? first : cache.find(hash);
  }

  /** A hit that may have to start a refresh needs the caller's key. */
  private boolean isPlainHit(MemoEntry entry) {
    return !refreshes && cache.isCountedHit(entry);
  }

  final R get(@Nullable Object key) {
    int hash = MemoKeys.hash(key);
    MemoNode node =
        cache.peek(hash) instanceof MemoEntry first ? first : cache.find(hash).narrow(key);
    if (node instanceof MemoEntry hit
        && MemoKeys.same(key, FunctionEntries.keyOf(hit))
        && cache.isCountedHit(hit)) {
      if (hit instanceof RefreshingEntry ageing && cache.isRefreshDue(ageing)) {
        refresh(ageing, hash, key);
      }
      return hit.result();
    }
    return miss(entries.create(hash, key), key);
  }

  private R miss(MemoEntry entry, @Nullable Object key) {
    if (cache.claim(entry)) {
      try {
        cache.complete(entry, compute(key));
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key even if no stack is left for a call.
        cache.fail(entry);
        throw failure;
      }
    }
    return entry.result();
  }

  private void refresh(RefreshingEntry hit, int hash, @Nullable Object key) {
    Object copy = MemoKeys.copy(key); // The caller may change its arguments once it has returned.
    cache.refresh(hit, entries.create(hash, key), () -> compute(copy));
  }

  final Optional<@NonNull R> peekKey(@Nullable Object key) {
    return cache.kept(newEntry(key));
  }

  final void putKey(@Nullable Object key, R result) {
    cache.put(newEntry(key), result);
  }

  final void invalidateKey(@Nullable Object key) {
    cache.invalidate(newEntry(key));
  }

  final void invalidateKeys(Predicate<@Nullable Object> test) {
    cache.invalidateIf(entry -> test.test(MemoKeys.copy(FunctionEntries.keyOf(entry))));
  }

  private MemoEntry newEntry(@Nullable Object key) {
    return entries.create(MemoKeys.hash(key), key);
  }

  static Object keyOf(@Nullable Object... arguments) {
    return arguments;
  }

  /** Reads one of the arguments that {@link #keyOf} joined. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"}) // As it was passed.
  static <T extends @Nullable Object> T argument(@Nullable Object key, int index) {
    return (T) ((@Nullable Object[]) Objects.requireNonNull(key))[index];
  }

  @Override
  public final String toString() {
    return name();
  }
}
