package dev.curryleaf.support;

import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * A memoized method without a key, whose result is kept in fields of the instance. One of these
 * serves all instances, each of which has a state, a claim and a value:
 *
 * <pre>{@code
 * Object state = sizeState;
 * if (state == this) {
 *   return sizeValue;
 * }
 * if (!SIZE.claim(this, state) || !SIZE.begin(this, state)) {
 *   return sizeFromMemo();
 * }
 * try {
 *   sizeValue = super.size();
 *   SIZE.keep(this);
 *   return sizeValue;
 * } catch (Throwable failure) {
 *   sizeClaim = failure;
 *   SIZE.fail(this, sizeClaim);
 *   throw failure;
 * }
 * }</pre>
 *
 * <p>The fields serve one computation that nothing disturbs. For anything more, the instance moves
 * for good to an ordinary {@linkplain #cache cache}, which {@code sizeFromMemo} uses.
 *
 * <p>A first call takes several steps, since each then touches one field. Together they would
 * compile to more than the JIT compiler inlines, and take twice as long.
 */
@SuppressWarnings("exports")
public sealed interface LazyProperty permits LazyFields {
  /**
   * Describes a property.
   *
   * @param spec builds the cache of an instance that needs one
   * @param state a volatile field of type {@code Object}
   * @param claim another
   * @param value a field of the result's type if that is primitive, or else of type {@code Object}
   * @return what operates on those fields
   */
  static LazyProperty of(MemoSpec spec, VarHandle state, VarHandle claim, VarHandle value) {
    return new LazyFields(spec, state, claim, value);
  }

  /**
   * Makes an entry for a property's cache.
   *
   * @return a new entry, which holds a primitive result boxed
   */
  static MemoEntry newEntry() {
    return new LazyFields.Entry();
  }

  /**
   * Gives what a value field holds its type back.
   *
   * @param value what the method returned
   * @param <V> the method's return type
   * @return the same
   */
  // The result came from the very method that returns it, so it has that type and nullness.
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
  static <V extends @Nullable Object> V result(@Nullable Object value) {
    return (V) value;
  }

  /**
   * Tells a null result from a value field that a move to the cache has just emptied.
   *
   * @param owner an instance whose value field has been read as null
   * @return whether null is its result
   */
  boolean keepsNull(Object owner);

  /**
   * Claims the fields. It never waits.
   *
   * @param owner the instance
   * @param seen what its state field held
   * @return true if the caller must go on to {@link #begin}; false if it must use the cache
   */
  boolean claim(Object owner, @Nullable Object seen);

  /**
   * Begins a computation in fields that the caller has claimed.
   *
   * @param owner the instance
   * @param seen as for {@link #claim}
   * @return true if the caller must now compute, then call {@code keep} or {@link #fail}; false if
   *     it must use the cache
   */
  boolean begin(Object owner, @Nullable Object seen);

  /**
   * Writes a result that is a reference to the value field.
   *
   * @param owner the instance
   * @param result what the method returned
   */
  void store(Object owner, @Nullable Object result);

  /**
   * Ends a computation whose primitive result has been written to the value field.
   *
   * @param owner the instance
   */
  void keep(Object owner);

  /**
   * Ends a computation whose result is a reference.
   *
   * @param owner the instance
   * @param result what has been {@linkplain #store stored} in the value field
   * @param <V> the method's return type
   * @return the result, or the caller's own copy if it turned out to be a future
   */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  <V extends @Nullable Object> V keep(Object owner, @Nullable Object result);

  /**
   * Ends a computation that threw.
   *
   * @param owner the instance
   * @param thrown the throwable, which has been stored in the claim field
   */
  void fail(Object owner, Object thrown);

  /**
   * Gives an instance's cache. The first call makes it, and moves the result or the running
   * computation there.
   *
   * @param owner the instance
   * @return its cache
   */
  MemoCache cache(Object owner);
}
