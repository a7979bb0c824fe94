package dev.curryleaf.function;

/**
 * The form of {@link DoubleToIntFn} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
public interface CheckedDoubleToIntFn<X extends Throwable> extends CheckedFn1<Double, Integer, X> {
  /** Returns the result for {@code value}. */
  int applyAsInt(double value) throws X;

  /** Returns the result for {@code value}, boxing neither. */
  default int apply(double value) throws X {
    return applyAsInt(value);
  }

  @Override
  default Integer apply(Double value) throws X {
    return applyAsInt(value);
  }

  @Override
  default DoubleToIntFn unchecked() {
    return Unchecked.asDoubleToIntFn(this);
  }
}
