package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;
import java.util.function.PrimPredicate;
import org.jspecify.annotations.Nullable;

/** {@link DescribedPred} without boxing. */
record DescribedPrimPred(PrimPredicate predicate, boolean negated, Rule rule)
    implements PrimPred, HasRule {
  static PrimPred leaf(Object description, PrimPredicate predicate) {
    Predicate<PrimBox> boxed = requireNonNull(predicate, "predicate is null")::test;
    return new DescribedPrimPred(predicate, false, Rule.leaf(description, boxed));
  }

  static PrimPred of(Rule rule, PrimPredicate direct) {
    return rule.isDeep() ? looping(rule) : new DescribedPrimPred(direct, false, rule);
  }

  static PrimPred looping(Rule rule) {
    return unboxed(DescribedPred.<PrimBox>looping(rule));
  }

  static PrimPred from(PrimPredicate predicate) {
    return predicate instanceof PrimPred pred ? pred : leaf(predicate, predicate);
  }

  static PrimPred unboxed(Predicate<? super PrimBox> predicate) {
    return predicate instanceof PrimPred pred
        ? pred
        : new DescribedPrimPred(
            requireNonNull(predicate, "predicate is null")::test, false, Rule.of(predicate));
  }

  static PrimPred not(PrimPred predicate) {
    Rule rule = Rule.of(predicate).negate();
    return predicate instanceof DescribedPrimPred described
        ? new DescribedPrimPred(described.predicate, !described.negated, rule)
        : new DescribedPrimPred(predicate, true, rule);
  }

  static PrimPredicate unwrapped(PrimPred predicate) {
    return predicate instanceof DescribedPrimPred described && !described.negated
        ? described.predicate
        : predicate;
  }

  @Override
  public boolean test(prim value) {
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
