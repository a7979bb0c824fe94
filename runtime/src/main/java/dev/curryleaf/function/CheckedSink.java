package dev.curryleaf.function;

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
}
