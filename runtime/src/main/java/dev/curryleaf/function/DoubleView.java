package dev.curryleaf.function;

import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** {@link RefView} without boxing. */
record DoubleView(DoublePredicate predicate, boolean negated, Rule rule)
    implements DoublePred, Ruled {
  static DoublePred leaf(Object description, DoublePredicate predicate) {
    return new DoubleView(predicate, false, Rule.leaf(description, Lambdas.boxedDouble(predicate)));
  }

  static DoublePred of(DoublePredicate predicate) {
    return predicate instanceof DoublePred pred ? pred : leaf(predicate, predicate);
  }

  static DoublePred unboxed(Predicate<? super Double> predicate) {
    return predicate instanceof DoublePred pred
        ? pred
        : new DoubleView(Lambdas.unboxedDouble(predicate), false, Rule.of(predicate));
  }

  static DoublePred not(DoublePred predicate) {
    Rule rule = Rule.of(predicate).negate();
    return predicate instanceof DoubleView view
        ? new DoubleView(view.predicate, !view.negated, rule)
        : new DoubleView(predicate, true, rule);
  }

  static DoublePredicate bare(DoublePred predicate) {
    return predicate instanceof DoubleView view && !view.negated ? view.predicate : predicate;
  }

  @Override
  public boolean test(double value) {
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
