package dev.curryleaf.function;

import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function to {@code int} that fits both {@code mapToInt} and {@code map}.
 *
 * @param <T> the argument
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface ToIntFn<T extends @Nullable Object> extends Fn1<T, Integer>, ToIntFunction<T> {
  @Override
  default Integer apply(T value) {
    return applyAsInt(value);
  }

  @Override
  default <V extends @Nullable Object> ToIntFn<V> compose(Function<? super V, ? extends T> before) {
    return Lambdas.toInt(before, this);
  }
}
