package dev.curryleaf.memo;

import dev.curryleaf.support.MemoHandle;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides how one cache computes and forgets, so that a container can tie it to transactions.
 * Applications have no need of it. It is never asked about a hit, and is called under no lock.
 *
 * <p>Only Curryleaf implements the nested interfaces, and may add methods to them.
 */
@SuppressWarnings("exports")
public interface MemoInterceptor {
  /**
   * Gives each cache behind a handle an interceptor, in place of any that it has.
   *
   * @param handle as a generated {@code xCache()} method returned it
   * @param interceptors is asked once for each overload, unless a setting has turned its cache off
   * @throws IllegalArgumentException if the handle is of another kind
   */
  static void install(Memo handle, Function<MemoMethod, MemoInterceptor> interceptors) {
    Objects.requireNonNull(interceptors, "interceptors");
    if (!(handle instanceof MemoHandle caches)) {
      throw new IllegalArgumentException(
          handle.name() + " cannot be intercepted by this handle; pass the generated one");
    }
    caches.intercept(interceptors);
  }

  /**
   * Runs in a call that found no result on the heap. What it throws, the call throws.
   *
   * @param miss the call; if it is left as it is, it claims its key as usual
   */
  void onMiss(Miss miss);

  /**
   * Runs in place of an invalidation, a {@code clear} or a {@code put}.
   *
   * @param change has no effect until it is applied
   */
  void onChange(Change change);

  /**
   * Runs around a refresh, on its thread.
   *
   * @param refresh runs the method
   * @return the method's result
   * @throws Throwable to fail the refresh
   */
  @Nullable
  Object onRefresh(Refresh refresh) throws Throwable;

  /** A call without a result. At most one claim or {@link #computeFor} may succeed on it. */
  interface Miss {
    /** Returns the hash that {@link Change#keyHash} gives for an equal key. */
    int keyHash();

    /** Returns the thread that {@link #claim} would wait for. */
    Optional<Thread> computingThread();

    /**
     * Claims the key, or waits for the thread that has it and throws whatever that one threw.
     *
     * @return true if the call will now run the method; false if it has its result
     */
    boolean claim();

    /** Keeps the result of a claimed key from the cache, and from later calls. */
    void withdraw();

    /** Returns a new, empty draft of this cache. */
    Draft newDraft();

    /**
     * Takes the result from the cache's store or from a draft, or else computes it for the draft.
     */
    void claimIn(Draft draft);

    /**
     * Runs the method on behalf of an outer call in this thread, which has claimed the same key.
     *
     * @return false, with nothing done, if the key differs or the method is running for it already
     */
    boolean computeFor(Miss claimed);

    /**
     * Ends a claim with what {@link #computeFor} gave it. Waiting calls get the method's failure,
     * or its result if that is to be kept; otherwise one of them computes. The claiming call has no
     * result then, so {@link #onMiss} must throw.
     */
    void settle(boolean keep);
  }

  /** Results that other calls do not see, under the same limits as the cache's own. */
  interface Draft {
    /**
     * Copies the results to the cache, except for keys that it has or is computing.
     *
     * @param keyHashes is asked after a key has been claimed, so no invalidation can slip between
     */
    void publish(IntPredicate keyHashes);
  }

  /**
   * An invalidation, a {@code clear} or a {@code put}, which may be applied any number of times.
   */
  interface Change {
    /** Returns the hash of the one key that it touches, or nothing if it may touch any. */
    OptionalInt keyHash();

    /** Changes the cache. */
    void apply();

    /** Changes a draft of the cache. */
    void applyTo(Draft draft);

    /** Returns a new, empty draft of this cache. */
    Draft newDraft();

    /** Returns a change that forgets the same keys, and puts nothing. */
    Change invalidation();

    /** Returns a change that forgets all keys. */
    Change clearing();
  }

  /** The run of a method for a refresh. */
  interface Refresh {
    /**
     * Runs the method.
     *
     * @return its result, boxed
     * @throws Throwable what it threw
     */
    @Nullable
    Object compute() throws Throwable;
  }
}
