package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The form of {@link PrimFn} that may throw {@code X}.
 *
 * @param <R> the result
 * @param <X> what it may throw
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface CheckedPrimFn<R extends @Nullable Object, X extends Throwable>
    extends CheckedFn1<PrimBox, R, X> {
  /** Returns the result for {@code value}. */
  R apply(prim value) throws X;

  @Override
  default R apply(PrimBox value) throws X {
    return apply(value.primValue());
  }

  @Override
  default PrimFn<R> unchecked() {
    return value -> {
      try {
        return apply(value);
      } catch (Throwable failure) {
        throw Failures.unchecked(failure);
      }
    };
  }

  @Override
  default <V extends @Nullable Object> CheckedPrimFn<V, X> andThen(
      CheckedFn1<? super R, ? extends V, ? extends X> after) {
    requireNonNull(after, "function is null");
    return value -> after.apply(apply(value));
  }

  @Override
  default <V extends @Nullable Object> CheckedPrimFn<V, X> andThen(
      Function<? super R, ? extends V> after, Void... none) {
    requireNonNull(after, "function is null");
    return value -> after.apply(apply(value));
  }

  @Override
  default CheckedPrimPred<X> satisfies(Predicate<? super R> predicate) {
    CheckedPrimPred<X> direct = value -> predicate.test(apply(value));
    return new CombinedCheckedPrimPred<>(
        CombinedCheckedPrimPred.throwingPrim(direct), unchecked().satisfies(predicate));
  }
}
