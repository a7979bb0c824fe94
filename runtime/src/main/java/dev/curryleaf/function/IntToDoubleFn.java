package dev.curryleaf.function;

import java.util.function.IntToDoubleFunction;

/**
 * A function from {@code int} to {@code double} that fits both {@code IntStream} and
 * {@code Stream<Integer>}.
 */
@FunctionalInterface
public interface IntToDoubleFn extends ToDoubleFn<Integer>, IntToDoubleFunction {
  /** Returns the result for {@code value}, boxing neither. */
  default double apply(int value) {
    return applyAsDouble(value);
  }

  @Override
  default double applyAsDouble(Integer value) {
    return applyAsDouble(value.intValue());
  }
}
