package dev.curryleaf.support;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * One key and, once computed, its result. A generated subclass adds a final field for each key
 * argument, and a field for the result if that is primitive. An entry is computed at most once.
 */
@SuppressWarnings("exports")
public abstract class MemoEntry extends MemoNode implements Cloneable {
  /**
   * How far the computation has come. Generated code does one thing with it: when the method
   * throws, it stores the throwable here and then calls {@link MemoCache#fail}. That store frees
   * the key, and unlike a call it cannot overflow the stack.
   */
  public volatile @Nullable Object outcome;

  private @Nullable Object result;

  /**
   * Creates an entry that no cache holds yet.
   *
   * @param hash the key's hash, from {@link MemoKeys}
   */
  protected MemoEntry(int hash) {
    super(hash);
  }

  /**
   * Lists the key.
   *
   * @return the key arguments in order, boxed
   */
  protected abstract @Nullable Object[] arguments();

  /**
   * Reads the result. An entry with a primitive result overrides this.
   *
   * @return the result, boxed
   */
  protected @Nullable Object box() {
    return result;
  }

  /**
   * Sets the result. An entry with a primitive result overrides this.
   *
   * @param boxed the result
   */
  protected void unbox(Object boxed) {
    result = boxed;
  }

  /**
   * Tells what a store may answer with. An entry of a method that has a store overrides this.
   *
   * @return the erased type of the result, or of the future's value
   */
  protected Class<?> resultType() {
    return Object.class;
  }

  /**
   * Reads a result that is not primitive.
   *
   * @param <V> the method's return type
   * @return the result, or the caller's own copy if it turned out to be a future; null only if the
   *     method returned null
   */
  // The result came from the very method that returns it, so it has that type and nullness.
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
  public final <V extends @Nullable Object> V result() {
    Object held = result;
    return (V) (held instanceof SharedFuture shared ? shared.copy() : held);
  }

  /**
   * Reads a result that is declared to be a future.
   *
   * @param <V> the type of the future's value
   * @return the caller's own copy, which is null only if the method returned null
   */
  public final <V extends @Nullable Object> CompletableFuture<V> future() {
    return result();
  }

  final void setResult(@Nullable Object boxed) {
    if (boxed != null) {
      unbox(boxed);
    }
  }

  /** Returns a new entry with the same key. Only the generated class can construct one. */
  final MemoEntry blankCopy() {
    try {
      MemoEntry copy = (MemoEntry) super.clone();
      copy.reset();
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Makes a clone look new. A subclass resets each field that is read before it is written. */
  void reset() {
    outcome = null;
    result = null;
  }

  /** Notes a use of a kept result, with no lock or allocation. False if it has expired. */
  boolean use(@Nullable Expiry expiry) {
    return true;
  }

  /** Copies a failure that its thread, out of stack, could store only somewhere else. */
  void catchUp() {}

  /** The entry that a running refresh computes, to take this one's place. */
  @Nullable
  MemoEntry successor() {
    return null;
  }
}
