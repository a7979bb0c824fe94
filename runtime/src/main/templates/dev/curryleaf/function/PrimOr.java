package dev.curryleaf.function;

import java.util.function.PrimPredicate;
import org.jspecify.annotations.Nullable;

/** {@link RefOr} without boxing. */
record PrimOr(
    PrimPredicate first, PrimPredicate second, @Nullable PrimPredicate third, Rule rule)
    implements PrimPred, HasRule {
  static PrimPred of(PrimPred left, PrimPred right) {
    Rule rule = Rule.of(left).or(Rule.of(right));
    if (rule.isDeep()) {
      return DescribedPrimPred.looping(rule);
    }
    return left instanceof PrimOr pair && pair.third == null
        ? new PrimOr(pair.first, pair.second, DescribedPrimPred.unwrapped(right), rule)
        : new PrimOr(
            DescribedPrimPred.unwrapped(left), DescribedPrimPred.unwrapped(right), null, rule);
  }

  @Override
  public boolean test(prim value) {
    return first.test(value) || second.test(value) || (third != null && third.test(value));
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
