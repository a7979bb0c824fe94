package dev.curryleaf.function;

/**
 * The form of {@link DoubleSink} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
public interface CheckedDoubleSink<X extends Throwable> extends CheckedSink<Double, X> {
  /** Acts on {@code value}. */
  void accept(double value) throws X;

  @Override
  default void accept(Double value) throws X {
    accept(value.doubleValue());
  }

  @Override
  default DoubleSink unchecked() {
    return Unchecked.asDoubleSink(this);
  }
}
