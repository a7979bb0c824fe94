package dev.curryleaf.function;

/**
 * The form of {@link LongPred} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
public interface CheckedLongPred<X extends Throwable> extends CheckedPred<Long, X> {
  /** Returns whether {@code value} passes. */
  boolean test(long value) throws X;

  @Override
  default boolean test(Long value) throws X {
    return test(value.longValue());
  }

  @Override
  default LongPred unchecked() {
    return Unchecked.asLongPred(this);
  }
}
