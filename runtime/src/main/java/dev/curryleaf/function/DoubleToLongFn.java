package dev.curryleaf.function;

import java.util.function.DoubleToLongFunction;

/**
 * A function from {@code double} to {@code long} that fits both {@code DoubleStream} and
 * {@code Stream<Double>}.
 */
@FunctionalInterface
public interface DoubleToLongFn extends ToLongFn<Double>, DoubleToLongFunction {
  /** Returns the result for {@code value}, boxing neither. */
  default long apply(double value) {
    return applyAsLong(value);
  }

  @Override
  default long applyAsLong(Double value) {
    return applyAsLong(value.doubleValue());
  }
}
