package dev.curryleaf.function;

import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function of an {@code int} that fits both {@code IntStream} and {@code Stream<Integer>}.
 *
 * @param <R> the result
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface IntFn<R extends @Nullable Object> extends Fn1<Integer, R>, IntFunction<R> {
  @Override
  default R apply(Integer value) {
    return apply(value.intValue());
  }

  @Override
  default <V extends @Nullable Object> IntFn<V> andThen(Function<? super R, ? extends V> after) {
    return Lambdas.fromInt(this, after);
  }
}
