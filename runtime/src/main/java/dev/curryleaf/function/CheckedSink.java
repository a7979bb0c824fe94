package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A step that returns nothing and may throw {@code X}.
 *
 * @param <T> the argument
 * @param <X> what it may throw
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface CheckedSink<T extends @Nullable Object, X extends Throwable> {
  /** Acts on {@code value}. */
  void accept(T value) throws X;

  /** Returns the ordinary step, which throws as {@link CheckedFn1#unchecked()} says. */
  default Sink<T> unchecked() {
    return value -> {
      try {
        accept(value);
      } catch (Throwable failure) {
        throw Failures.unchecked(failure);
      }
    };
  }

  /** Returns the step that gives its argument to this one, then to {@code after}. */
  default CheckedSink<T, X> andThen(CheckedSink<? super T, ? extends X> after) {
    requireNonNull(after, "consumer is null");
    return value -> {
      accept(value);
      after.accept(value);
    };
  }

  /**
   * As {@link #andThen(CheckedSink)}, for an ordinary step. Leave {@code none} empty: it makes Java
   * give a lambda to the other overload.
   */
  default CheckedSink<T, X> andThen(Consumer<? super T> after, Void... none) {
    requireNonNull(after, "consumer is null");
    return value -> {
      accept(value);
      after.accept(value);
    };
  }
}
