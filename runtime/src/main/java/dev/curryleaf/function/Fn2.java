package dev.curryleaf.function;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A function of two arguments.
 *
 * @param <A> the first argument
 * @param <B> the second argument
 * @param <R> the result
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface Fn2<
        A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
    extends BiFunction<A, B, R> {
  @Override
  default <V extends @Nullable Object> Fn2<A, B, V> andThen(
      Function<? super R, ? extends V> after) {
    return Fns.pipe2(this, after);
  }

  /** Returns this function as a chain of one-argument steps, each of which can be reused. */
  default Fn1<A, Fn1<B, R>> curry() {
    return a -> b -> apply(a, b);
  }

  /** Returns this function with its two arguments exchanged. */
  default Fn2<B, A, R> flip() {
    return (b, a) -> apply(a, b);
  }

  /** Returns this function with its first argument fixed. */
  default Fn1<B, R> bindFirst(A a) {
    return b -> apply(a, b);
  }

  /** Returns this function with its last argument fixed. */
  default Fn1<A, R> bindLast(B b) {
    return a -> apply(a, b);
  }

  /** Returns the function that computes each result once. See {@link Fns#memoize(Function)}. */
  default Fn2<A, B, R> memoize() {
    return Fns.memoize(this);
  }

  /** Returns the predicate that tests this function's result. See {@link Fn1#satisfies}. */
  @SuppressWarnings("unchecked") // The array holds the arguments in order.
  default Pred2<A, B> satisfies(Predicate<? super R> predicate) {
    Rule rule = Rule.of(predicate)
        .compose((@Nullable Object[] arguments) -> apply((A) arguments[0], (B) arguments[1]));
    return DescribedPred2.of(rule, (a, b) -> predicate.test(apply(a, b)));
  }
}
