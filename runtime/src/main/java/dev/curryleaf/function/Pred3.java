package dev.curryleaf.function;

import org.jspecify.annotations.Nullable;

/**
 * A predicate on three arguments. It describes and explains itself as a {@link Pred} does.
 *
 * @param <A> the first argument
 * @param <B> the second argument
 * @param <C> the third argument
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface Pred3<
    A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object> {
  /**
   * Returns {@code predicate} as one leaf under {@code name}, which is how it prints and is
   * explained.
   */
  static <A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>
      Pred3<A, B, C> of(String name, Pred3<? super A, ? super B, ? super C> predicate) {
    return DescribedPred3.leaf(name, predicate);
  }

  /** Returns whether the arguments pass. */
  boolean test(A a, B b, C c);

  /**
   * Returns the predicate that holds when both this one and {@code other} hold. It asks
   * {@code other} only if it must.
   */
  default Pred3<A, B, C> and(Pred3<? super A, ? super B, ? super C> other) {
    Rule rule = DescribedPred3.ruleOf(this).and(DescribedPred3.ruleOf(other));
    return DescribedPred3.of(rule, (a, b, c) -> test(a, b, c) && other.test(a, b, c));
  }

  /**
   * Returns the predicate that holds when this one or {@code other} holds. It asks {@code other}
   * only if it must.
   */
  default Pred3<A, B, C> or(Pred3<? super A, ? super B, ? super C> other) {
    Rule rule = DescribedPred3.ruleOf(this).or(DescribedPred3.ruleOf(other));
    return DescribedPred3.of(rule, (a, b, c) -> test(a, b, c) || other.test(a, b, c));
  }

  /** Returns the predicate with the opposite answer. */
  default Pred3<A, B, C> negate() {
    return new DescribedPred3<>(this, true, DescribedPred3.ruleOf(this).negate());
  }

  /** Returns this predicate as a chain of one-argument steps, each of which can be reused. */
  default Fn1<A, Fn1<B, Pred<C>>> curry() {
    return a -> b -> c -> test(a, b, c);
  }

  /** Returns this predicate with its first two arguments exchanged. */
  default Pred3<B, A, C> flip() {
    return (b, a, c) -> test(a, b, c);
  }

  /** Returns this predicate with its first argument fixed. */
  default Pred2<B, C> bindFirst(A a) {
    return (b, c) -> test(a, b, c);
  }

  /** Returns this predicate with its last argument fixed. */
  default Pred2<A, B> bindLast(C c) {
    return (a, b) -> test(a, b, c);
  }

  /** Returns the predicate that computes each answer once. See {@link Fns#memoize(Function)}. */
  default Pred3<A, B, C> memoize() {
    Fn3<A, B, C, Boolean> answers = this::test;
    return DescribedPred3.leaf(this, answers.memoize()::apply);
  }

  /** Tests the arguments once, and returns the answer with its reasons. */
  default Explanation explain(A a, B b, C c) {
    return new Explanation(DescribedPred3.ruleOf(this), DescribedPred3.arguments(a, b, c));
  }

  /**
   * Checks that the arguments pass.
   *
   * @throws IllegalArgumentException if they do not. The message gives the reasons, but not the
   *     arguments.
   */
  default void require(A a, B b, C c) {
    explain(a, b, c).require();
  }
}
