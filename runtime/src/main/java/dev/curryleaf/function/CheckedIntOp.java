package dev.curryleaf.function;

/**
 * The form of {@link IntOp} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
public interface CheckedIntOp<X extends Throwable> extends CheckedFn1<Integer, Integer, X> {
  /** Returns the result for {@code value}. */
  int applyAsInt(int value) throws X;

  /** Returns the result for {@code value}, boxing neither. */
  default int apply(int value) throws X {
    return applyAsInt(value);
  }

  @Override
  default Integer apply(Integer value) throws X {
    return applyAsInt(value);
  }

  @Override
  default IntOp unchecked() {
    return Unchecked.asIntOp(this);
  }
}
