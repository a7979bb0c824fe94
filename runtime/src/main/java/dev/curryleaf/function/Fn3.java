package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A function of three arguments.
 *
 * @param <A> the first argument
 * @param <B> the second argument
 * @param <C> the third argument
 * @param <R> the result
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface Fn3<
    A extends @Nullable Object,
    B extends @Nullable Object,
    C extends @Nullable Object,
    R extends @Nullable Object> {
  /** Returns the result for the arguments. */
  R apply(A a, B b, C c);

  /** Returns the function that gives this one's result to {@code after}. */
  default <V extends @Nullable Object> Fn3<A, B, C, V> andThen(
      Function<? super R, ? extends V> after) {
    requireNonNull(after, "function is null");
    return (a, b, c) -> after.apply(apply(a, b, c));
  }

  /** Returns this function as a chain of one-argument steps, each of which can be reused. */
  default Fn1<A, Fn1<B, Fn1<C, R>>> curry() {
    return a -> b -> c -> apply(a, b, c);
  }

  /** Returns this function with its first two arguments exchanged. */
  default Fn3<B, A, C, R> flip() {
    return (b, a, c) -> apply(a, b, c);
  }

  /** Returns this function with its first argument fixed. */
  default Fn2<B, C, R> bindFirst(A a) {
    return (b, c) -> apply(a, b, c);
  }

  /** Returns this function with its last argument fixed. */
  default Fn2<A, B, R> bindLast(C c) {
    return (a, b) -> apply(a, b, c);
  }

  /** Returns the function that computes each result once. See {@link Fns#memoize(Function)}. */
  default Fn3<A, B, C, R> memoize() {
    return Fns.memoize(this);
  }

  /** Returns the predicate that tests this function's result. See {@link Fn1#satisfies}. */
  @SuppressWarnings("unchecked") // The array holds the arguments in order.
  default Pred3<A, B, C> satisfies(Predicate<? super R> predicate) {
    Rule rule = Rule.of(predicate)
        .compose((@Nullable Object[] arguments) ->
            apply((A) arguments[0], (B) arguments[1], (C) arguments[2]));
    return DescribedPred3.of(rule, (a, b, c) -> predicate.test(apply(a, b, c)));
  }
}
