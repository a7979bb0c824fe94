package dev.curryleaf.function;

import java.util.function.LongToIntFunction;

/**
 * A function from {@code long} to {@code int} that fits both {@code LongStream} and
 * {@code Stream<Long>}.
 */
@FunctionalInterface
public interface LongToIntFn extends ToIntFn<Long>, LongToIntFunction {
  /** Returns the result for {@code value}, boxing neither. */
  default int apply(long value) {
    return applyAsInt(value);
  }

  @Override
  default int applyAsInt(Long value) {
    return applyAsInt(value.longValue());
  }
}
