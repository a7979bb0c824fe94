package dev.curryleaf.function;

import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A function of a {@code double} that fits both {@code DoubleStream} and {@code Stream<Double>}.
 *
 * @param <R> the result
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface DoubleFn<R extends @Nullable Object> extends Fn1<Double, R>, DoubleFunction<R> {
  @Override
  default R apply(Double value) {
    return apply(value.doubleValue());
  }

  @Override
  default <V extends @Nullable Object> DoubleFn<V> andThen(Function<? super R, ? extends V> after) {
    return Lambdas.fromDouble(this, after);
  }
}
