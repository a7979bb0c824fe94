package dev.curryleaf.function;

/**
 * The form of {@link DoubleOp} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
public interface CheckedDoubleOp<X extends Throwable> extends CheckedFn1<Double, Double, X> {
  /** Returns the result for {@code value}. */
  double applyAsDouble(double value) throws X;

  /** Returns the result for {@code value}, boxing neither. */
  default double apply(double value) throws X {
    return applyAsDouble(value);
  }

  @Override
  default Double apply(Double value) throws X {
    return applyAsDouble(value);
  }

  @Override
  default DoubleOp unchecked() {
    return Unchecked.asDoubleOp(this);
  }
}
