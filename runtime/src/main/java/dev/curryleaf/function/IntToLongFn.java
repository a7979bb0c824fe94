package dev.curryleaf.function;

import java.util.function.IntToLongFunction;

/**
 * A function from {@code int} to {@code long} that fits both {@code IntStream} and
 * {@code Stream<Integer>}.
 */
@FunctionalInterface
public interface IntToLongFn extends ToLongFn<Integer>, IntToLongFunction {
  /** Returns the result for {@code value}, boxing neither. */
  default long apply(int value) {
    return applyAsLong(value);
  }

  @Override
  default long applyAsLong(Integer value) {
    return applyAsLong(value.intValue());
  }
}
