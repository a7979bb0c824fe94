package dev.curryleaf.function;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** {@link RefOr} without boxing. */
record IntOr(
    IntPredicate first, IntPredicate second, @Nullable IntPredicate third, Rule rule)
    implements IntPred, Ruled {
  static IntPred of(IntPred left, IntPred right) {
    Rule rule = Rule.or(left, right);
    if (rule.isDeep()) {
      return IntView.unboxed(RefView.<Integer>looping(rule));
    }
    return left instanceof IntOr pair && pair.third == null
        ? new IntOr(pair.first, pair.second, IntView.bare(right), rule)
        : new IntOr(IntView.bare(left), IntView.bare(right), null, rule);
  }

  @Override
  public boolean test(int value) {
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
