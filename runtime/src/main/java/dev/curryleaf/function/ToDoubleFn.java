package dev.curryleaf.function;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function to {@code double} that fits both {@code mapToDouble} and {@code map}.
 *
 * @param <T> the argument
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface ToDoubleFn<T extends @Nullable Object>
    extends Fn1<T, Double>, ToDoubleFunction<T> {
  @Override
  default Double apply(T value) {
    return applyAsDouble(value);
  }

  @Override
  default <V extends @Nullable Object> ToDoubleFn<V> compose(
      Function<? super V, ? extends T> before) {
    return Lambdas.toDouble(before, this);
  }
}
