package dev.curryleaf.function;

import org.jspecify.annotations.Nullable;

/**
 * A predicate that may throw {@code X}.
 *
 * @param <T> what it tests
 * @param <X> what it may throw
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface CheckedPred<T extends @Nullable Object, X extends Throwable> {
  /** Returns whether {@code value} passes. */
  boolean test(T value) throws X;

  /**
   * Returns the ordinary predicate, with this one's description. It throws as
   * {@link CheckedFn1#unchecked()} says.
   */
  default Pred<T> unchecked() {
    return DescribedPred.leaf(this, value -> {
      try {
        return test(value);
      } catch (Throwable failure) {
        throw Failures.unchecked(failure);
      }
    });
  }
}
