package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.PrimFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function of a {@code prim} that fits both {@code PrimStream} and {@code Stream<PrimBox>}.
 *
 * @param <R> the result
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface PrimFn<R extends @Nullable Object> extends Fn1<PrimBox, R>, PrimFunction<R> {
  @Override
  default R apply(PrimBox value) {
    return apply(value.primValue());
  }

  @Override
  default <V extends @Nullable Object> PrimFn<V> andThen(Function<? super R, ? extends V> after) {
    requireNonNull(after, "function is null");
    return value -> after.apply(apply(value));
  }
}
