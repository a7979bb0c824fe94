package dev.curryleaf.function;

/**
 * The form of {@link DoubleToLongFn} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
public interface CheckedDoubleToLongFn<X extends Throwable> extends CheckedFn1<Double, Long, X> {
  /** Returns the result for {@code value}. */
  long applyAsLong(double value) throws X;

  /** Returns the result for {@code value}, boxing neither. */
  default long apply(double value) throws X {
    return applyAsLong(value);
  }

  @Override
  default Long apply(Double value) throws X {
    return applyAsLong(value);
  }

  @Override
  default DoubleToLongFn unchecked() {
    return Unchecked.asDoubleToLongFn(this);
  }
}
