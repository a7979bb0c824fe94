package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The form of {@link PrimToPrim2Fn} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface CheckedPrimToPrim2Fn<X extends Throwable>
    extends CheckedFn1<PrimBox, Prim2Box, X> {
  /** Returns the result for {@code value}. */
  prim2 applyAsPrim2(prim value) throws X;

  /** Returns the result for {@code value}, boxing neither. */
  default prim2 apply(prim value) throws X {
    return applyAsPrim2(value);
  }

  @Override
  default Prim2Box apply(PrimBox value) throws X {
    return applyAsPrim2(value);
  }

  @Override
  default PrimToPrim2Fn unchecked() {
    return value -> {
      try {
        return applyAsPrim2(value);
      } catch (Throwable failure) {
        throw Failures.unchecked(failure);
      }
    };
  }

  @Override
  default <V extends @Nullable Object> CheckedPrimFn<V, X> andThen(
      CheckedFn1<? super Prim2Box, ? extends V, ? extends X> after) {
    requireNonNull(after, "function is null");
    return value -> after.apply(applyAsPrim2(value));
  }

  @Override
  default <V extends @Nullable Object> CheckedPrimFn<V, X> andThen(
      Function<? super Prim2Box, ? extends V> after, Void... none) {
    requireNonNull(after, "function is null");
    return value -> after.apply(applyAsPrim2(value));
  }

  @Override
  default CheckedPrimPred<X> satisfies(Predicate<? super Prim2Box> predicate) {
    CheckedPrimPred<X> direct = value -> predicate.test(applyAsPrim2(value));
    return new CombinedCheckedPrimPred<>(
        CombinedCheckedPrimPred.throwingPrim(direct), unchecked().satisfies(predicate));
  }
}
