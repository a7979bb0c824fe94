package dev.curryleaf.function;

import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function of a {@code long} that fits both {@code LongStream} and {@code Stream<Long>}.
 *
 * @param <R> the result
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface LongFn<R extends @Nullable Object> extends Fn1<Long, R>, LongFunction<R> {
  @Override
  default R apply(Long value) {
    return apply(value.longValue());
  }

  @Override
  default <V extends @Nullable Object> LongFn<V> andThen(Function<? super R, ? extends V> after) {
    return Lambdas.fromLong(this, after);
  }
}
