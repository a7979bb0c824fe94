package dev.curryleaf.function;

/**
 * The form of {@link IntToLongFn} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
public interface CheckedIntToLongFn<X extends Throwable> extends CheckedFn1<Integer, Long, X> {
  /** Returns the result for {@code value}. */
  long applyAsLong(int value) throws X;

  /** Returns the result for {@code value}, boxing neither. */
  default long apply(int value) throws X {
    return applyAsLong(value);
  }

  @Override
  default Long apply(Integer value) throws X {
    return applyAsLong(value);
  }

  @Override
  default IntToLongFn unchecked() {
    return Unchecked.asIntToLongFn(this);
  }
}
