package dev.curryleaf.function;

/**
 * The form of {@link LongSink} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
public interface CheckedLongSink<X extends Throwable> extends CheckedSink<Long, X> {
  /** Acts on {@code value}. */
  void accept(long value) throws X;

  @Override
  default void accept(Long value) throws X {
    accept(value.longValue());
  }

  @Override
  default LongSink unchecked() {
    return Unchecked.asLongSink(this);
  }
}
