package dev.curryleaf.function;

/**
 * The form of {@link IntPred} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
public interface CheckedIntPred<X extends Throwable> extends CheckedPred<Integer, X> {
  /** Returns whether {@code value} passes. */
  boolean test(int value) throws X;

  @Override
  default boolean test(Integer value) throws X {
    return test(value.intValue());
  }

  @Override
  default IntPred unchecked() {
    return Unchecked.asIntPred(this);
  }
}
