package dev.curryleaf.function;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * A function of one argument that may throw {@code X}.
 *
 * @param <T> the argument
 * @param <R> the result
 * @param <X> what it may throw
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface CheckedFn1<
    T extends @Nullable Object, R extends @Nullable Object, X extends Throwable> {
  /** Returns the result for {@code value}. */
  R apply(T value) throws X;

  /**
   * Returns the ordinary step. It throws an {@link IOException} as an {@link UncheckedIOException}
   * and any other checked exception as the cause of a {@link RuntimeException}. After an
   * {@link InterruptedException} the thread's interrupt flag is set.
   */
  default Fn1<T, R> unchecked() {
    return value -> {
      try {
        return apply(value);
      } catch (Throwable failure) {
        throw Failures.unchecked(failure);
      }
    };
  }
}
