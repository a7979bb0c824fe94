package dev.curryleaf.function;

import org.jspecify.annotations.Nullable;

/**
 * The form of {@link IntFn} that may throw {@code X}.
 *
 * @param <R> the result
 * @param <X> what it may throw
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface CheckedIntFn<R extends @Nullable Object, X extends Throwable>
    extends CheckedFn1<Integer, R, X> {
  /** Returns the result for {@code value}. */
  R apply(int value) throws X;

  @Override
  default R apply(Integer value) throws X {
    return apply(value.intValue());
  }

  @Override
  default IntFn<R> unchecked() {
    return Unchecked.asIntFn(this);
  }
}
