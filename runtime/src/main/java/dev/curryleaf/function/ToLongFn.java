package dev.curryleaf.function;

import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function to {@code long} that fits both {@code mapToLong} and {@code map}.
 *
 * @param <T> the argument
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface ToLongFn<T extends @Nullable Object> extends Fn1<T, Long>, ToLongFunction<T> {
  @Override
  default Long apply(T value) {
    return applyAsLong(value);
  }

  @Override
  default <V extends @Nullable Object> ToLongFn<V> compose(
      Function<? super V, ? extends T> before) {
    return Lambdas.toLong(before, this);
  }
}
