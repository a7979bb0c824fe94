package dev.curryleaf.function;

import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** {@link RefView} without boxing. */
record IntView(IntPredicate predicate, boolean negated, Rule rule) implements IntPred, Ruled {
  static IntPred leaf(Object description, IntPredicate predicate) {
    return new IntView(predicate, false, Rule.leaf(description, Lambdas.boxedInt(predicate)));
  }

  static IntPred of(IntPredicate predicate) {
    return predicate instanceof IntPred pred ? pred : leaf(predicate, predicate);
  }

  static IntPred unboxed(Predicate<? super Integer> predicate) {
    return predicate instanceof IntPred pred
        ? pred
        : new IntView(Lambdas.unboxedInt(predicate), false, Rule.of(predicate));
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

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
