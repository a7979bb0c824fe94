package dev.curryleaf.function;

import java.util.function.DoubleToIntFunction;

/**
 * A function from {@code double} to {@code int} that fits both {@code DoubleStream} and
 * {@code Stream<Double>}.
 */
@FunctionalInterface
public interface DoubleToIntFn extends ToIntFn<Double>, DoubleToIntFunction {
  /** Returns the result for {@code value}, boxing neither. */
  default int apply(double value) {
    return applyAsInt(value);
  }

  @Override
  default int applyAsInt(Double value) {
    return applyAsInt(value.doubleValue());
  }
}
