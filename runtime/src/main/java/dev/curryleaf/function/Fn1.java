package dev.curryleaf.function;

import java.util.function.Function;
import java.util.function.Predicate;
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

  /**
   * Returns the function that computes each result once. See {@link Fns#memoize(Function)}.
   * {@link IntOp#memoized} and its like stay primitive.
   */
  default Fn1<T, R> memoize() {
    return Fns.memoize(this);
  }

  /**
   * Returns the predicate that tests this function's result, as in
   * {@code remainder(4).satisfies(isZero())}. It prints and explains as {@code predicate} does.
   */
  default Pred<T> satisfies(Predicate<? super R> predicate) {
    return DescribedPred.of(
        Rule.of(predicate).compose(this), value -> predicate.test(apply(value)));
  }
}
