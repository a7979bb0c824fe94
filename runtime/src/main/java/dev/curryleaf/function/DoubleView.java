package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.DoublePredicate;
import java.util.function.Predicate;

/** {@link RefView} without boxing. */
record DoubleView(DoublePredicate predicate, boolean negated, Rule rule)
    implements DoublePred, Ruled {
  static DoublePred leaf(Object description, DoublePredicate predicate) {
    requireNonNull(predicate, "predicate is null");
    return new DoubleView(predicate, false, Rule.leaf(description, (DoublePred) predicate::test));
  }

  static DoublePred of(DoublePredicate predicate) {
    return predicate instanceof DoublePred pred ? pred : leaf(predicate, predicate);
  }

  static DoublePred unboxed(Predicate<? super Double> predicate) {
    Rule rule = Rule.of(predicate);
    return predicate instanceof DoublePred pred
        ? pred
        : new DoubleView(predicate::test, false, rule);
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
}
