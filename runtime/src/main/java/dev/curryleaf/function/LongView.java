package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.LongPredicate;
import java.util.function.Predicate;

/** {@link RefView} without boxing. */
record LongView(LongPredicate predicate, boolean negated, Rule rule) implements LongPred, Ruled {
  static LongPred leaf(Object description, LongPredicate predicate) {
    requireNonNull(predicate, "predicate is null");
    return new LongView(predicate, false, Rule.leaf(description, (LongPred) predicate::test));
  }

  static LongPred of(LongPredicate predicate) {
    return predicate instanceof LongPred pred ? pred : leaf(predicate, predicate);
  }

  static LongPred unboxed(Predicate<? super Long> predicate) {
    Rule rule = Rule.of(predicate);
    return predicate instanceof LongPred pred ? pred : new LongView(predicate::test, false, rule);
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
}
