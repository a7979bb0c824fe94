package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** {@link DescribedPred} for two arguments, which its rule takes as one array. */
record DescribedPred2<A extends @Nullable Object, B extends @Nullable Object>(
    BiPredicate<? super A, ? super B> predicate, boolean negated, Rule rule)
    implements Pred2<A, B>, HasRule {
  static <A extends @Nullable Object, B extends @Nullable Object> Pred2<A, B> leaf(
      Object description, BiPredicate<? super A, ? super B> predicate) {
    return new DescribedPred2<>(predicate, false, leafRule(description, predicate));
  }

  static <A extends @Nullable Object, B extends @Nullable Object> Pred2<A, B> of(
      Rule rule, Pred2<A, B> direct) {
    Pred2<A, B> safe = rule.isDeep() ? (a, b) -> Verdict.of(rule, arguments(a, b)).holds : direct;
    return new DescribedPred2<>(safe, false, rule);
  }

  static Rule ruleOf(BiPredicate<?, ?> predicate) {
    return predicate instanceof HasRule described
        ? described.rule()
        : leafRule(predicate, predicate);
  }

  @SuppressWarnings("unchecked") // The array holds the arguments in order.
  private static <A extends @Nullable Object, B extends @Nullable Object> Rule leafRule(
      Object description, BiPredicate<A, B> predicate) {
    requireNonNull(predicate, "predicate is null");
    return Rule.leaf(
        description,
        (@Nullable Object[] arguments) -> predicate.test((A) arguments[0], (B) arguments[1]));
  }

  static @Nullable Object[] arguments(@Nullable Object a, @Nullable Object b) {
    return new @Nullable Object[] {a, b};
  }

  @Override
  public boolean test(A a, B b) {
    return predicate.test(a, b) != negated;
  }

  @Override
  public Pred2<A, B> negate() {
    return new DescribedPred2<>(predicate, !negated, rule.negate());
  }

  @Override
  public Fn1<A, Pred<B>> curry() {
    return this::bindFirst;
  }

  @Override
  public Pred2<B, A> flip() {
    Rule flipped = rule.compose((@Nullable Object[] pair) -> arguments(pair[1], pair[0]));
    return of(flipped, (b, a) -> test(a, b));
  }

  @Override
  public Pred<B> bindFirst(A a) {
    return DescribedPred.of(rule.compose(b -> arguments(a, b)), b -> test(a, b));
  }

  @Override
  public Pred<A> bindLast(B b) {
    return DescribedPred.of(rule.compose(a -> arguments(a, b)), a -> test(a, b));
  }

  @Override
  public String toString() {
    return rule.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
