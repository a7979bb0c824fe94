package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** {@link RefView} without boxing. */
record IntView(IntPredicate predicate, boolean negated, Rule rule) implements IntPred, Ruled {
  static IntPred leaf(Object description, IntPredicate predicate) {
    requireNonNull(predicate, "predicate is null");
    return new IntView(predicate, false, Rule.leaf(description, (IntPred) predicate::test));
  }

  static IntPred of(IntPredicate predicate) {
    return predicate instanceof IntPred pred ? pred : leaf(predicate, predicate);
  }

  static IntPred unboxed(Predicate<? super Integer> predicate) {
    Rule rule = Rule.of(predicate);
    return predicate instanceof IntPred pred ? pred : new IntView(predicate::test, false, rule);
  }

  static IntPred not(IntPred predicate) {
    Rule rule = Rule.of(predicate).negate();
    return predicate instanceof IntView view
        ? new IntView(view.predicate, !view.negated, rule)
        : new IntView(predicate, true, rule);
  }

  static IntPredicate bare(IntPred predicate) {
    return predicate instanceof IntView view && !view.negated ? view.predicate : predicate;
  }

  @Override
  public boolean test(int value) {
    return predicate.test(value) != negated;
  }

  @Override
  public String toString() {
    return rule.toString();
  }
}
