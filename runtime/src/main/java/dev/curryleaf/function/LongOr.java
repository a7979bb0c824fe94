package dev.curryleaf.function;

import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** {@link RefOr} without boxing. */
record LongOr(
    LongPredicate first, LongPredicate second, @Nullable LongPredicate third, Rule rule)
    implements LongPred, Ruled {
  static LongPred of(LongPred left, LongPred right) {
    Rule rule = Rule.or(left, right);
    if (rule.isDeep()) {
      return LongView.unboxed(RefView.<Long>looping(rule));
    }
    return left instanceof LongOr pair && pair.third == null
        ? new LongOr(pair.first, pair.second, LongView.bare(right), rule)
        : new LongOr(LongView.bare(left), LongView.bare(right), null, rule);
  }

  @Override
  public boolean test(long value) {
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
