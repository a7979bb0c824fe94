package dev.curryleaf.function;

/**
 * The form of {@link DoublePred} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
public interface CheckedDoublePred<X extends Throwable> extends CheckedPred<Double, X> {
  /** Returns whether {@code value} passes. */
  boolean test(double value) throws X;

  @Override
  default boolean test(Double value) throws X {
    return test(value.doubleValue());
  }

  @Override
  default DoublePred unchecked() {
    return Unchecked.asDoublePred(this);
  }
}
