package dev.curryleaf.function;

import static dev.curryleaf.function.CombinedCheckedPrimPred.throwingPrim;

import java.util.function.Predicate;

/**
 * The form of {@link PrimPred} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
// These lints fear an ambiguous lambda, but Java picks the overload that takes our own type.
@SuppressWarnings({"overloads", "FunctionalInterfaceClash"})
public interface CheckedPrimPred<X extends Throwable> extends CheckedPred<PrimBox, X> {
  /** Returns whether {@code value} passes. */
  boolean test(prim value) throws X;

  @Override
  default boolean test(PrimBox value) throws X {
    return test(value.primValue());
  }

  @Override
  default PrimPred unchecked() {
    return DescribedPrimPred.leaf(this, value -> {
      try {
        return test(value);
      } catch (Throwable failure) {
        throw Failures.unchecked(failure);
      }
    });
  }

  /** As {@link #and(CheckedPred)}, without boxing. */
  default CheckedPrimPred<X> and(CheckedPrimPred<? extends X> other) {
    return and((CheckedPred<PrimBox, ? extends X>) other);
  }

  @Override
  default CheckedPrimPred<X> and(CheckedPred<? super PrimBox, ? extends X> other) {
    return new CombinedCheckedPrimPred<>(
        throwingPrim(this).and(throwingPrim(other)), unchecked().and(other.unchecked()));
  }

  @Override
  default CheckedPrimPred<X> and(Predicate<? super PrimBox> other, Void... none) {
    return new CombinedCheckedPrimPred<>(
        throwingPrim(this).and(other), unchecked().and(other));
  }

  /** As {@link #or(CheckedPred)}, without boxing. */
  default CheckedPrimPred<X> or(CheckedPrimPred<? extends X> other) {
    return or((CheckedPred<PrimBox, ? extends X>) other);
  }

  @Override
  default CheckedPrimPred<X> or(CheckedPred<? super PrimBox, ? extends X> other) {
    return new CombinedCheckedPrimPred<>(
        throwingPrim(this).or(throwingPrim(other)), unchecked().or(other.unchecked()));
  }

  @Override
  default CheckedPrimPred<X> or(Predicate<? super PrimBox> other, Void... none) {
    return new CombinedCheckedPrimPred<>(
        throwingPrim(this).or(other), unchecked().or(other));
  }

  @Override
  default CheckedPrimPred<X> negate() {
    return new CombinedCheckedPrimPred<>(
        throwingPrim(this).negate(), unchecked().negate());
  }
}
