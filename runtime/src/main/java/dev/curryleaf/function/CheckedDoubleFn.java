package dev.curryleaf.function;

import org.jspecify.annotations.Nullable;

/**
 * The form of {@link DoubleFn} that may throw {@code X}.
 *
 * @param <R> the result
 * @param <X> what it may throw
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface CheckedDoubleFn<R extends @Nullable Object, X extends Throwable>
    extends CheckedFn1<Double, R, X> {
  /** Returns the result for {@code value}. */
  R apply(double value) throws X;

  @Override
  default R apply(Double value) throws X {
    return apply(value.doubleValue());
  }

  @Override
  default DoubleFn<R> unchecked() {
    return Unchecked.asDoubleFn(this);
  }
}
