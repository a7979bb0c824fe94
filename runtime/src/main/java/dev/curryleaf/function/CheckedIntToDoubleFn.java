package dev.curryleaf.function;

/**
 * The form of {@link IntToDoubleFn} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
public interface CheckedIntToDoubleFn<X extends Throwable> extends CheckedFn1<Integer, Double, X> {
  /** Returns the result for {@code value}. */
  double applyAsDouble(int value) throws X;

  /** Returns the result for {@code value}, boxing neither. */
  default double apply(int value) throws X {
    return applyAsDouble(value);
  }

  @Override
  default Double apply(Integer value) throws X {
    return applyAsDouble(value);
  }

  @Override
  default IntToDoubleFn unchecked() {
    return Unchecked.asIntToDoubleFn(this);
  }
}
