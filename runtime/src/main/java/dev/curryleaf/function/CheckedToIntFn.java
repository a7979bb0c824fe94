package dev.curryleaf.function;

import org.jspecify.annotations.Nullable;

/**
 * The form of {@link ToIntFn} that may throw {@code X}.
 *
 * @param <T> the argument
 * @param <X> what it may throw
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface CheckedToIntFn<T extends @Nullable Object, X extends Throwable>
    extends CheckedFn1<T, Integer, X> {
  /** Returns the result for {@code value}, unboxed. */
  int applyAsInt(T value) throws X;

  @Override
  default Integer apply(T value) throws X {
    return applyAsInt(value);
  }

  @Override
  default ToIntFn<T> unchecked() {
    return Unchecked.asToIntFn(this);
  }
}
