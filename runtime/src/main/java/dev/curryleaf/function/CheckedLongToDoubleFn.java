package dev.curryleaf.function;

/**
 * The form of {@link LongToDoubleFn} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
public interface CheckedLongToDoubleFn<X extends Throwable> extends CheckedFn1<Long, Double, X> {
  /** Returns the result for {@code value}. */
  double applyAsDouble(long value) throws X;

  /** Returns the result for {@code value}, boxing neither. */
  default double apply(long value) throws X {
    return applyAsDouble(value);
  }

  @Override
  default Double apply(Long value) throws X {
    return applyAsDouble(value);
  }

  @Override
  default LongToDoubleFn unchecked() {
    return Unchecked.asLongToDoubleFn(this);
  }
}
