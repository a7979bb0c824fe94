package dev.curryleaf.function;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A predicate, or its opposite, under the rule that describes it. */
record RefView<T extends @Nullable Object>(
    Predicate<? super T> predicate, boolean negated, Rule rule) implements Pred<T>, Ruled {
  static <T extends @Nullable Object> Pred<T> leaf(
      Object description, Predicate<? super T> predicate) {
    return new RefView<>(predicate, false, Rule.leaf(description, predicate));
  }

  /**
   * Returns {@code rule} as a predicate that runs {@code direct}, unless that could overflow the
   * stack.
   */
  static <T extends @Nullable Object> Pred<T> of(Rule rule, Predicate<T> direct) {
    return rule.isDeep() ? looping(rule) : new RefView<>(direct, false, rule);
  }

  /** Returns {@code rule} as a predicate that is tested without recursion. */
  static <T extends @Nullable Object> Pred<T> looping(Rule rule) {
    return new RefView<>(value -> new Explanation(rule, value).holds(), false, rule);
  }

  static <T extends @Nullable Object> Pred<T> not(Predicate<T> predicate) {
    Rule rule = Rule.of(predicate).negate();
    return predicate instanceof RefView<T> view
        ? new RefView<>(view.predicate, !view.negated, rule)
        : new RefView<>(predicate, true, rule);
  }

  /** Strips a view that only names its predicate, which saves a call. */
  static <T extends @Nullable Object> Predicate<? super T> bare(Predicate<T> predicate) {
    return predicate instanceof RefView<T> view && !view.negated ? view.predicate : predicate;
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
