package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A predicate on two arguments.
 *
 * @param <A> the first argument
 * @param <B> the second argument
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface Pred2<A extends @Nullable Object, B extends @Nullable Object>
    extends BiPredicate<A, B> {
  @Override
  default Pred2<A, B> and(BiPredicate<? super A, ? super B> other) {
    requireNonNull(other, "predicate is null");
    return (a, b) -> test(a, b) && other.test(a, b);
  }

  @Override
  default Pred2<A, B> or(BiPredicate<? super A, ? super B> other) {
    requireNonNull(other, "predicate is null");
    return (a, b) -> test(a, b) || other.test(a, b);
  }

  @Override
  default Pred2<A, B> negate() {
    return (a, b) -> !test(a, b);
  }

  /** Returns this predicate as a chain of one-argument steps, each of which can be reused. */
  default Fn1<A, Pred<B>> curry() {
    return a -> b -> test(a, b);
  }

  /** Returns this predicate with its two arguments exchanged. */
  default Pred2<B, A> flip() {
    return (b, a) -> test(a, b);
  }

  /** Returns this predicate with its first argument fixed. */
  default Pred<B> bindFirst(A a) {
    return b -> test(a, b);
  }

  /** Returns this predicate with its last argument fixed. */
  default Pred<A> bindLast(B b) {
    return a -> test(a, b);
  }

  /** Returns the predicate that computes each answer once. See {@link Fns#memoize(Function)}. */
  default Pred2<A, B> memoize() {
    Fn2<A, B, Boolean> answers = this::test;
    return answers.memoize()::apply;
  }
}
