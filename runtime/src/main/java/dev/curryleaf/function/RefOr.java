package dev.curryleaf.function;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Two or three predicates of which one must hold. {@link RefAnd} explains the shape. */
record RefOr<T extends @Nullable Object>(
    Predicate<? super T> first,
    Predicate<? super T> second,
    @Nullable Predicate<? super T> third,
    Rule rule)
    implements Pred<T>, HasRule {
  static <T extends @Nullable Object> Pred<T> of(Pred<T> left, Predicate<? super T> right) {
    Rule rule = Rule.of(left).or(Rule.of(right));
    if (rule.isDeep()) {
      return DescribedPred.looping(rule);
    }
    return left instanceof RefOr<T> pair && pair.third == null
        ? new RefOr<>(pair.first, pair.second, DescribedPred.unwrapped(right), rule)
        : new RefOr<>(DescribedPred.unwrapped(left), DescribedPred.unwrapped(right), null, rule);
  }

  @Override
  public boolean test(T value) {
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
