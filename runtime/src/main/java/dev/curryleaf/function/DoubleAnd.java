package dev.curryleaf.function;

import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** {@link RefAnd} without boxing. */
record DoubleAnd(
    DoublePredicate first, DoublePredicate second, @Nullable DoublePredicate third, Rule rule)
    implements DoublePred, Ruled {
  static DoublePred of(DoublePred left, DoublePred right) {
    Rule rule = Rule.and(left, right);
    if (rule.isDeep()) {
      return DoubleView.unboxed(RefView.<Double>looping(rule));
    }
    return left instanceof DoubleAnd pair && pair.third == null
        ? new DoubleAnd(pair.first, pair.second, DoubleView.bare(right), rule)
        : new DoubleAnd(DoubleView.bare(left), DoubleView.bare(right), null, rule);
  }

  @Override
  public boolean test(double value) {
    return first.test(value) && second.test(value) && (third == null || third.test(value));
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
