package dev.curryleaf.function;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A function of one argument, and a step of a curried form.
 *
 * @param <T> the argument
 * @param <R> the result
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface Fn1<T extends @Nullable Object, R extends @Nullable Object>
    extends Function<T, R> {
  @Override
  default <V extends @Nullable Object> Fn1<T, V> andThen(Function<? super R, ? extends V> after) {
    return Fns.pipe(this, after);
  }

  @Override
  default <V extends @Nullable Object> Fn1<V, R> compose(Function<? super V, ? extends T> before) {
    return Fns.pipe(before, this);
  }

  /** Returns the function that computes each result once. See {@link Fns#memoize(Function)}. */
  default Fn1<T, R> memoize() {
    return Fns.memoize(this);
  }
}
