package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** {@link DescribedPred} for three arguments, which its rule takes as one array. */
record DescribedPred3<
        A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>(
    Pred3<? super A, ? super B, ? super C> predicate, boolean negated, Rule rule)
    implements Pred3<A, B, C>, HasRule {
  static <A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>
      Pred3<A, B, C> leaf(Object description, Pred3<? super A, ? super B, ? super C> predicate) {
    return new DescribedPred3<>(predicate, false, leafRule(description, predicate));
  }

  static <A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>
      Pred3<A, B, C> of(Rule rule, Pred3<A, B, C> direct) {
    Pred3<A, B, C> safe =
        rule.isDeep() ? (a, b, c) -> Verdict.of(rule, arguments(a, b, c)).holds : direct;
    return new DescribedPred3<>(safe, false, rule);
  }

  static Rule ruleOf(Pred3<?, ?, ?> predicate) {
    return predicate instanceof HasRule described
        ? described.rule()
        : leafRule(predicate, predicate);
  }

  @SuppressWarnings("unchecked") // The array holds the arguments in order.
  private static <
          A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>
      Rule leafRule(Object description, Pred3<A, B, C> predicate) {
    requireNonNull(predicate, "predicate is null");
    return Rule.leaf(
        description,
        (@Nullable Object[] arguments) ->
            predicate.test((A) arguments[0], (B) arguments[1], (C) arguments[2]));
  }

  static @Nullable Object[] arguments(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
    return new @Nullable Object[] {a, b, c};
  }

  @Override
  public boolean test(A a, B b, C c) {
    return predicate.test(a, b, c) != negated;
  }

  @Override
  public Pred3<A, B, C> negate() {
    return new DescribedPred3<>(predicate, !negated, rule.negate());
  }

  @Override
  public Fn1<A, Fn1<B, Pred<C>>> curry() {
    return a -> bindFirst(a).curry();
  }

  @Override
  public Pred3<B, A, C> flip() {
    Rule flipped =
        rule.compose((@Nullable Object[] three) -> arguments(three[1], three[0], three[2]));
    return of(flipped, (b, a, c) -> test(a, b, c));
  }

  @Override
  public Pred2<B, C> bindFirst(A a) {
    Rule bound = rule.compose((@Nullable Object[] rest) -> arguments(a, rest[0], rest[1]));
    return DescribedPred2.of(bound, (b, c) -> test(a, b, c));
  }

  @Override
  public Pred2<A, B> bindLast(C c) {
    Rule bound = rule.compose((@Nullable Object[] rest) -> arguments(rest[0], rest[1], c));
    return DescribedPred2.of(bound, (a, b) -> test(a, b, c));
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
