package dev.curryleaf;

import dev.curryleaf.memo.Memo;
import dev.curryleaf.memo.MemoCycleException;
import dev.curryleaf.memo.MemoStore;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a cached form of a method. <b>The method itself is not changed: only calls to the
 * generated form are cached.</b> For a method of {@code Foo}, that form is:
 *
 * <ul>
 *   <li>for a static method, {@code FooFn.fib(n)}, which its own recursive calls must use too;
 *   <li>for a class, any call on a {@code new MemoizedFoo(...)}, self-calls included;
 *   <li>for an interface, any call on {@code MemoizedFoo.wrap(delegate)};
 *   <li>for a record or enum, {@code FooFn.area(shape)}, with the receiver as part of the key.
 * </ul>
 *
 * <p>Beside it stands {@code fibCache()}, a {@link Memo} with typed operations on keys. For a
 * private method or a final class, use a {@link dev.curryleaf.function.Memoizer}.
 *
 * <h2>Promises</h2>
 *
 * <ol>
 *   <li>Keys compare by {@code equals}, arrays and varargs by deep content, floating point as
 *       {@link Double#equals} does. Arrays and the JDK's mutable collections and dates are copied
 *       when stored. Null arguments work, and null results are cached.
 *   <li>A key has one computation at a time, unless it was invalidated meanwhile; other callers
 *       wait for it. No lock is held while the method runs, so other keys never wait. A
 *       {@code synchronized} method takes its monitor before it claims a key.
 *   <li>Recursion on other keys works. A key that needs itself, in one thread or across several,
 *       throws {@link MemoCycleException}. Towards your own locks and futures, waiting for a key is
 *       like taking a lock.
 *   <li>A failure is never cached or wrapped. Callers already waiting get it too, unless it is an
 *       {@link Error} or came from the computing thread's interrupt: then one of them computes. An
 *       interrupted waiter throws {@link InterruptedException} if the method declares it, and
 *       otherwise waits on and keeps its flag.
 *   <li>After {@code invalidate}, {@code put} or {@code clear} returns, no new call sees a result
 *       whose computation or refresh began before.
 *   <li>{@link #maxSize} holds whenever no call is under way. Expiry counts from completion.
 *       Expired results are dropped as the cache is used, with no background thread.
 *   <li>A {@code CompletableFuture} or {@code CompletionStage} is shared while pending, and dropped
 *       if it fails, before callers see the failure. Each caller gets its own copy.
 *   <li>It works from a superclass's constructor. Caches are not serialized or cloned, and die with
 *       their instance.
 *   <li>Keys with equal hash codes cost logarithmic time when they are strings, primitives or
 *       {@link Comparable}.
 *   <li>A hit allocates nothing and takes no lock, futures and stores aside.
 * </ol>
 *
 * <h2>Limits</h2>
 *
 * <p>The cache is unbounded unless you bound it. Keys of your own classes must not change after the
 * call, and all callers get the same result object, so it should be immutable. A wrapped delegate's
 * calls to itself are not cached. Each level of recursion takes two stack frames, not one.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface Memoized {
  /**
   * The most results to keep. Those used least, and least lately, make room for new ones.
   *
   * @return at least 1; the default sets no bound
   */
  long maxSize() default Long.MAX_VALUE;

  /**
   * How long a result lasts after its computation completes.
   *
   * @return a duration such as {@code "250ms"}, {@code "30s"}, {@code "5m"}, {@code "2h"},
   *     {@code "1d"} or ISO-8601's {@code "PT1M30S"}, in any case and spacing; by default for ever
   */
  String expireAfterWrite() default "";

  /**
   * How long a result lasts after it was last computed or returned.
   *
   * @return a duration written as for {@link #expireAfterWrite}; by default for ever
   */
  String expireAfterAccess() default "";

  /**
   * The age at which a result is recomputed in the background. The call that finds it that old gets
   * it at once, and starts the refresh with its own arguments. If the refresh fails, that is logged
   * and the old result stays until it expires. <b>A refresh has none of the caller's
   * thread-locals.</b>
   *
   * @return a duration shorter than {@link #expireAfterWrite}; by default there is no refresh
   */
  String refreshAfterWrite() default "";

  /**
   * Keeps only the results that pass a test; the others are returned but not kept. For a future the
   * test sees its value. It is not asked about null.
   *
   * @return the name of a {@code boolean} method: a static one of this type that is not private and
   *     takes the result, or else one of the result that has no parameters
   */
  String keepIf() default "";

  /**
   * Gives each result a lifetime of its own; with zero or less it is not kept. With
   * {@link #expireAfterWrite} too, the earlier applies.
   *
   * @return the name of a method that returns a {@link java.time.Duration}, found and called as for
   *     {@link #keepIf}
   */
  String lifetime() default "";

  /**
   * Whether null is kept like any other result, also when a future completes with it.
   *
   * @return false to compute again after a null
   */
  boolean cacheNulls() default true;

  /**
   * Whether to count hits, misses and evictions for {@link Memo#stats}.
   *
   * @return true to count, at the cost of an atomic increment per call
   */
  boolean stats() default false;

  /**
   * Keeps the results elsewhere. The store owns size and expiry, so this cannot be combined with
   * {@link #maxSize}, either expiry, {@link #lifetime} or {@link #refreshAfterWrite}.
   *
   * @return a class with a constructor that takes no arguments; by default there is no store
   */
  Class<? extends MemoStore> store() default MemoStore.class;
}
