package dev.curryleaf.function;

import org.jspecify.annotations.Nullable;

/**
 * The form of {@link LongFn} that may throw {@code X}.
 *
 * @param <R> the result
 * @param <X> what it may throw
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface CheckedLongFn<R extends @Nullable Object, X extends Throwable>
    extends CheckedFn1<Long, R, X> {
  /** Returns the result for {@code value}. */
  R apply(long value) throws X;

  @Override
  default R apply(Long value) throws X {
    return apply(value.longValue());
  }

  @Override
  default LongFn<R> unchecked() {
    return Unchecked.asLongFn(this);
  }
}
