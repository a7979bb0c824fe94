package dev.curryleaf.function;

import java.util.function.LongToDoubleFunction;

/**
 * A function from {@code long} to {@code double} that fits both {@code LongStream} and
 * {@code Stream<Long>}.
 */
@FunctionalInterface
public interface LongToDoubleFn extends ToDoubleFn<Long>, LongToDoubleFunction {
  /** Returns the result for {@code value}, boxing neither. */
  default double apply(long value) {
    return applyAsDouble(value);
  }

  @Override
  default double applyAsDouble(Long value) {
    return applyAsDouble(value.longValue());
  }
}
