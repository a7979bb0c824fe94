package dev.curryleaf.function;

import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A predicate on two arguments. It describes and explains itself as a {@link Pred} does.
 *
 * @param <A> the first argument
 * @param <B> the second argument
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface Pred2<A extends @Nullable Object, B extends @Nullable Object>
    extends BiPredicate<A, B> {
  /**
   * Returns {@code predicate} as one leaf under {@code name}, which is how it prints and is
   * explained.
   */
  static <A extends @Nullable Object, B extends @Nullable Object> Pred2<A, B> of(
      String name, BiPredicate<? super A, ? super B> predicate) {
    return DescribedPred2.leaf(name, predicate);
  }

  @Override
  default Pred2<A, B> and(BiPredicate<? super A, ? super B> other) {
    Rule rule = DescribedPred2.ruleOf(this).and(DescribedPred2.ruleOf(other));
    return DescribedPred2.of(rule, (a, b) -> test(a, b) && other.test(a, b));
  }

  @Override
  default Pred2<A, B> or(BiPredicate<? super A, ? super B> other) {
    Rule rule = DescribedPred2.ruleOf(this).or(DescribedPred2.ruleOf(other));
    return DescribedPred2.of(rule, (a, b) -> test(a, b) || other.test(a, b));
  }

  @Override
  default Pred2<A, B> negate() {
    return new DescribedPred2<>(this, true, DescribedPred2.ruleOf(this).negate());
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
    return DescribedPred2.leaf(this, answers.memoize()::apply);
  }

  /** Tests the arguments once, and returns the answer with its reasons. */
  default Explanation explain(A a, B b) {
    return new Explanation(DescribedPred2.ruleOf(this), DescribedPred2.arguments(a, b));
  }

  /**
   * Checks that the arguments pass.
   *
   * @throws IllegalArgumentException if they do not. The message gives the reasons, but not the
   *     arguments.
   */
  default void require(A a, B b) {
    explain(a, b).require();
  }
}
