package dev.curryleaf.function;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A predicate, or its negation, paired with the {@link Rule} that prints and explains it. */
record DescribedPred<T extends @Nullable Object>(
    Predicate<? super T> predicate, boolean negated, Rule rule) implements Pred<T>, HasRule {
  static <T extends @Nullable Object> Pred<T> leaf(
      Object description, Predicate<? super T> predicate) {
    return new DescribedPred<>(predicate, false, Rule.leaf(description, predicate));
  }

  /**
   * Returns {@code rule} as a predicate that runs {@code direct}, unless that could overflow the
   * stack.
   */
  static <T extends @Nullable Object> Pred<T> of(Rule rule, Predicate<T> direct) {
    return rule.isDeep() ? looping(rule) : new DescribedPred<>(direct, false, rule);
  }

  /** Returns {@code rule} as a predicate that is tested without recursion. */
  static <T extends @Nullable Object> Pred<T> looping(Rule rule) {
    return new DescribedPred<>(value -> Verdict.of(rule, value).holds, false, rule);
  }

  static <T extends @Nullable Object> Pred<T> not(Predicate<T> predicate) {
    Rule rule = Rule.of(predicate).negate();
    return predicate instanceof DescribedPred<T> described
        ? new DescribedPred<>(described.predicate, !described.negated, rule)
        : new DescribedPred<>(predicate, true, rule);
  }

  /**
   * Returns the predicate inside a wrapper that only describes it, which saves a call in each test.
   */
  static <T extends @Nullable Object> Predicate<? super T> unwrapped(Predicate<T> predicate) {
    return predicate instanceof DescribedPred<T> described && !described.negated
        ? described.predicate
        : predicate;
  }

  @Override
  public boolean test(T value) {
    return predicate.test(value) != negated;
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
