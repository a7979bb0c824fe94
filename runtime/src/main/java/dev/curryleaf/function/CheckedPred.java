package dev.curryleaf.function;

import static dev.curryleaf.function.CombinedCheckedPred.throwing;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A predicate that may throw {@code X}. Its combinations throw the same, and print as those of a
 * {@link Pred} do.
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

  /**
   * Returns the predicate that holds when both this one and {@code other} hold. It asks
   * {@code other} only if it must.
   */
  default CheckedPred<T, X> and(CheckedPred<? super T, ? extends X> other) {
    return new CombinedCheckedPred<>(
        throwing(this).and(throwing(other)), unchecked().and(other.unchecked()));
  }

  /**
   * As {@link #and(CheckedPred)}, for an ordinary predicate. Leave {@code none} empty: it makes
   * Java give a lambda to the other overload.
   */
  default CheckedPred<T, X> and(Predicate<? super T> other, Void... none) {
    return new CombinedCheckedPred<>(throwing(this).and(other), unchecked().and(other));
  }

  /**
   * Returns the predicate that holds when this one or {@code other} holds. It asks {@code other}
   * only if it must.
   */
  default CheckedPred<T, X> or(CheckedPred<? super T, ? extends X> other) {
    return new CombinedCheckedPred<>(
        throwing(this).or(throwing(other)), unchecked().or(other.unchecked()));
  }

  /**
   * As {@link #or(CheckedPred)}, for an ordinary predicate. Leave {@code none} empty: it makes Java
   * give a lambda to the other overload.
   */
  default CheckedPred<T, X> or(Predicate<? super T> other, Void... none) {
    return new CombinedCheckedPred<>(throwing(this).or(other), unchecked().or(other));
  }

  /** Returns the predicate with the opposite answer. */
  default CheckedPred<T, X> negate() {
    return new CombinedCheckedPred<>(throwing(this).negate(), unchecked().negate());
  }
}
