package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.ToPrimFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function to {@code prim} that fits both {@code mapToPrim} and {@code map}.
 *
 * @param <T> the argument
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface ToPrimFn<T extends @Nullable Object> extends Fn1<T, PrimBox>, ToPrimFunction<T> {
  @Override
  default PrimBox apply(T value) {
    return applyAsPrim(value);
  }

  @Override
  default <V extends @Nullable Object> ToPrimFn<V> compose(
      Function<? super V, ? extends T> before) {
    requireNonNull(before, "function is null");
    return value -> applyAsPrim(before.apply(value));
  }
}
