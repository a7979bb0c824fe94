package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;
import java.util.function.Predicate;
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

  /** Returns the function that applies this one, then {@code after}. */
  default <V extends @Nullable Object> CheckedFn1<T, V, X> andThen(
      CheckedFn1<? super R, ? extends V, ? extends X> after) {
    requireNonNull(after, "function is null");
    return value -> after.apply(apply(value));
  }

  /**
   * As {@link #andThen(CheckedFn1)}, for an ordinary function. Leave {@code none} empty: it makes
   * Java give a lambda to the other overload.
   */
  default <V extends @Nullable Object> CheckedFn1<T, V, X> andThen(
      Function<? super R, ? extends V> after, Void... none) {
    requireNonNull(after, "function is null");
    return value -> after.apply(apply(value));
  }

  /** Returns the predicate that tests this function's result. See {@link Fn1#satisfies}. */
  default CheckedPred<T, X> satisfies(Predicate<? super R> predicate) {
    CheckedPred<T, X> direct = value -> predicate.test(apply(value));
    return new CombinedCheckedPred<>(
        CombinedCheckedPred.throwing(direct), unchecked().satisfies(predicate));
  }
}
