package dev.curryleaf.memo;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the results of a method marked {@code @Memoized(store = ...)}.
 *
 * <p>Each cache creates one store with {@code new} when it is first used: one for a static method,
 * and one per instance otherwise. It then calls {@link #open} and {@link #scope}. If any of the
 * three throws, the caller gets the exception and the next use starts again.
 *
 * <p>The cache still sees to nulls, failures, futures, recursion, one computation per key and
 * invalidations that race with a computation, all within one JVM. The store decides how many
 * results to keep and for how long. It is called from many threads, with no lock of the cache's
 * held. Whatever it throws reaches the method's caller, so a store that should survive an outage
 * logs and absorbs faults in {@link #get} and {@link #put}.
 */
@SuppressWarnings("exports")
public interface MemoStore {
  /** Stands for a null result, so that a store never holds null. */
  enum NullResult {
    /** The only one. A store that encodes its results must give this same constant back. */
    INSTANCE
  }

  /**
   * Tells the store whose results it keeps, before any other call.
   *
   * @param method the memoized method
   * @param owner the generated subclass instance or wrapper that has the cache, whose constructor
   *     may still be running; null when the cache is a companion's. A store that keeps it in
   *     anything long-lived keeps it from being collected.
   */
  default void open(MemoMethod method, @Nullable Object owner) {}

  /**
   * Says whether this cache shares its results with other instances. Caches with the same store
   * class, method and scope get equal keys, wait for each other's computations, and see each
   * other's invalidations.
   *
   * @return the name under which results are shared, or null, the default, to share with none
   */
  default @Nullable String scope() {
    return null;
  }

  /**
   * Says whether a hit costs so little that callers need not share one read. The cache then calls
   * {@link #get} before it claims the key, so a hit takes no lock, but several threads may ask for
   * one key at once. It is asked once, after {@link #open}.
   *
   * @return true for a store that answers from memory; the default is false
   */
  default boolean hasCheapHits() {
    return false;
  }

  /**
   * Looks a result up. One that is not of the method's result type is logged and computed again.
   *
   * @param key the call
   * @return what {@link #put} was given for an equal key, or null if there is nothing
   */
  @Nullable
  Object get(MemoKey key);

  /**
   * Keeps a result, in place of any other for the key. Once this returns, a later
   * {@link #invalidate} or {@link #clear} must remove it.
   *
   * @param key the call
   * @param result the method's result, boxed; for a future, the value it completed with; for null,
   *     {@link NullResult#INSTANCE}
   */
  void put(MemoKey key, Object result);

  /**
   * Keeps the value of a future that was still pending when the method returned it. This is called
   * on whichever thread completed that future, such as a client's I/O thread, so a store whose
   * {@link #put} blocks should override it. The default calls {@code put}.
   *
   * @param key the call
   * @param result as for {@link #put}
   * @return a stage that completes when {@code put} would have returned, or fails as it would have
   *     thrown. The callers' futures complete after it, on the thread that completes it.
   */
  default CompletionStage<?> putAsync(MemoKey key, Object result) {
    put(key, result);
    return CompletableFuture.completedFuture(result);
  }

  /**
   * Removes the key's result if there is one, and throws if it cannot.
   *
   * @param key the call
   */
  void invalidate(MemoKey key);

  /** Removes all of this cache's results, and throws if it cannot. */
  void clear();

  /**
   * Counts this cache's results.
   *
   * @return their number, or an estimate
   */
  long size();
}
