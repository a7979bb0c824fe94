package dev.curryleaf.function;

import org.jspecify.annotations.Nullable;

/**
 * The form of {@link ToDoubleFn} that may throw {@code X}.
 *
 * @param <T> the argument
 * @param <X> what it may throw
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface CheckedToDoubleFn<T extends @Nullable Object, X extends Throwable>
    extends CheckedFn1<T, Double, X> {
  /** Returns the result for {@code value}, unboxed. */
  double applyAsDouble(T value) throws X;

  @Override
  default Double apply(T value) throws X {
    return applyAsDouble(value);
  }

  @Override
  default ToDoubleFn<T> unchecked() {
    return Unchecked.asToDoubleFn(this);
  }
}
