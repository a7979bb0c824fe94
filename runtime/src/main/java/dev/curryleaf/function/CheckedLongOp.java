package dev.curryleaf.function;

/**
 * The form of {@link LongOp} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
public interface CheckedLongOp<X extends Throwable> extends CheckedFn1<Long, Long, X> {
  /** Returns the result for {@code value}. */
  long applyAsLong(long value) throws X;

  /** Returns the result for {@code value}, boxing neither. */
  default long apply(long value) throws X {
    return applyAsLong(value);
  }

  @Override
  default Long apply(Long value) throws X {
    return applyAsLong(value);
  }

  @Override
  default LongOp unchecked() {
    return Unchecked.asLongOp(this);
  }
}
