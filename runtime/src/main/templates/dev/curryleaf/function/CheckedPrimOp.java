package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The form of {@link PrimOp} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
// These lints fear an ambiguous lambda, but Java picks the overload that takes our own type.
@SuppressWarnings({"exports", "overloads", "FunctionalInterfaceClash"})
public interface CheckedPrimOp<X extends Throwable> extends CheckedFn1<PrimBox, PrimBox, X> {
  /** Returns the result for {@code value}. */
  prim applyAsPrim(prim value) throws X;

  /** Returns the result for {@code value}, boxing neither. */
  default prim apply(prim value) throws X {
    return applyAsPrim(value);
  }

  @Override
  default PrimBox apply(PrimBox value) throws X {
    return applyAsPrim(value);
  }

  @Override
  default PrimOp unchecked() {
    return value -> {
      try {
        return applyAsPrim(value);
      } catch (Throwable failure) {
        throw Failures.unchecked(failure);
      }
    };
  }

  /** Returns the function that applies this one, then {@code after}. A lambda keeps the type. */
  default CheckedPrimOp<X> andThen(CheckedPrimOp<? extends X> after) {
    requireNonNull(after, "function is null");
    return value -> after.applyAsPrim(applyAsPrim(value));
  }

  /**
   * As {@link #andThen(CheckedPrimOp)}, for an ordinary operator. Leave {@code none} empty: it
   * makes Java give a lambda to the other overload.
   */
  default CheckedPrimOp<X> andThen(PrimOp after, Void... none) {
    requireNonNull(after, "function is null");
    return value -> after.applyAsPrim(applyAsPrim(value));
  }

  @Override
  default <V extends @Nullable Object> CheckedPrimFn<V, X> andThen(
      CheckedFn1<? super PrimBox, ? extends V, ? extends X> after) {
    requireNonNull(after, "function is null");
    return value -> after.apply(applyAsPrim(value));
  }

  @Override
  default <V extends @Nullable Object> CheckedPrimFn<V, X> andThen(
      Function<? super PrimBox, ? extends V> after, Void... none) {
    requireNonNull(after, "function is null");
    return value -> after.apply(applyAsPrim(value));
  }

  /** Returns the function that applies this one, then {@code after}, whose result has any type. */
  default <V extends @Nullable Object> CheckedPrimFn<V, X> andThenTo(
      CheckedPrimFn<? extends V, ? extends X> after) {
    requireNonNull(after, "function is null");
    return value -> after.apply(applyAsPrim(value));
  }

  @Override
  default CheckedPrimPred<X> satisfies(Predicate<? super PrimBox> predicate) {
    CheckedPrimPred<X> direct = value -> predicate.test(applyAsPrim(value));
    return new CombinedCheckedPrimPred<>(
        CombinedCheckedPrimPred.throwingPrim(direct), unchecked().satisfies(predicate));
  }
}
