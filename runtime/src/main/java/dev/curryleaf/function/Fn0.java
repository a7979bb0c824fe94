package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A function of no arguments.
 *
 * @param <R> the result
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface Fn0<R extends @Nullable Object> extends Supplier<R> {
  /** Returns the function that gives this one's result to {@code after}. */
  default <V extends @Nullable Object> Fn0<V> andThen(Function<? super R, ? extends V> after) {
    requireNonNull(after, "function is null");
    return () -> after.apply(get());
  }

  /** Returns the function that computes each result once. See {@link Fns#memoize(Function)}. */
  default Fn0<R> memoize() {
    return Fns.memoize(this);
  }
}
