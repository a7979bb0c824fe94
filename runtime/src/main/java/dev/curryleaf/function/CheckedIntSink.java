package dev.curryleaf.function;

/**
 * The form of {@link IntSink} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
public interface CheckedIntSink<X extends Throwable> extends CheckedSink<Integer, X> {
  /** Acts on {@code value}. */
  void accept(int value) throws X;

  @Override
  default void accept(Integer value) throws X {
    accept(value.intValue());
  }

  @Override
  default IntSink unchecked() {
    return Unchecked.asIntSink(this);
  }
}
