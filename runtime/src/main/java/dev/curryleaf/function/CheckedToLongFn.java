package dev.curryleaf.function;

import org.jspecify.annotations.Nullable;

/**
 * The form of {@link ToLongFn} that may throw {@code X}.
 *
 * @param <T> the argument
 * @param <X> what it may throw
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface CheckedToLongFn<T extends @Nullable Object, X extends Throwable>
    extends CheckedFn1<T, Long, X> {
  /** Returns the result for {@code value}, unboxed. */
  long applyAsLong(T value) throws X;

  @Override
  default Long apply(T value) throws X {
    return applyAsLong(value);
  }

  @Override
  default ToLongFn<T> unchecked() {
    return Unchecked.asToLongFn(this);
  }
}
