package dev.curryleaf.function;

/**
 * The form of {@link LongToIntFn} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
public interface CheckedLongToIntFn<X extends Throwable> extends CheckedFn1<Long, Integer, X> {
  /** Returns the result for {@code value}. */
  int applyAsInt(long value) throws X;

  /** Returns the result for {@code value}, boxing neither. */
  default int apply(long value) throws X {
    return applyAsInt(value);
  }

  @Override
  default Integer apply(Long value) throws X {
    return applyAsInt(value);
  }

  @Override
  default LongToIntFn unchecked() {
    return Unchecked.asLongToIntFn(this);
  }
}
