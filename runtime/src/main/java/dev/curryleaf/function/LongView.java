package dev.curryleaf.function;

import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** {@link RefView} without boxing. */
record LongView(LongPredicate predicate, boolean negated, Rule rule) implements LongPred, Ruled {
  static LongPred leaf(Object description, LongPredicate predicate) {
    return new LongView(predicate, false, Rule.leaf(description, Lambdas.boxedLong(predicate)));
  }

  static LongPred of(LongPredicate predicate) {
    return predicate instanceof LongPred pred ? pred : leaf(predicate, predicate);
  }

  static LongPred unboxed(Predicate<? super Long> predicate) {
    return predicate instanceof LongPred pred
        ? pred
        : new LongView(Lambdas.unboxedLong(predicate), false, Rule.of(predicate));
  }

  static LongPred not(LongPred predicate) {
    Rule rule = Rule.of(predicate).negate();
    return predicate instanceof LongView view
        ? new LongView(view.predicate, !view.negated, rule)
        : new LongView(predicate, true, rule);
  }

  static LongPredicate bare(LongPred predicate) {
    return predicate instanceof LongView view && !view.negated ? view.predicate : predicate;
  }

  @Override
  public boolean test(long value) {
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
