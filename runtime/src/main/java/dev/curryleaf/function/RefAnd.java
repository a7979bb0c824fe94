package dev.curryleaf.function;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Two or three predicates that must all hold.
 *
 * <p>It is a record because HotSpot trusts a record's fields, and so folds a chain held in a
 * constant into the plain expression. HotSpot inlines a method into itself only once, so the third
 * slot is what lets five terms fold rather than three.
 *
 * <p>Like every combinator it compares by identity, as a lambda does; a record's own {@code equals}
 * would recurse.
 */
record RefAnd<T extends @Nullable Object>(
    Predicate<? super T> first,
    Predicate<? super T> second,
    @Nullable Predicate<? super T> third,
    Rule rule)
    implements Pred<T>, Ruled {
  static <T extends @Nullable Object> Pred<T> of(Pred<T> left, Predicate<? super T> right) {
    Rule rule = Rule.and(left, right);
    if (rule.isDeep()) {
      return RefView.looping(rule);
    }
    return left instanceof RefAnd<T> pair && pair.third == null
        ? new RefAnd<>(pair.first, pair.second, RefView.bare(right), rule)
        : new RefAnd<>(RefView.bare(left), RefView.bare(right), null, rule);
  }

  @Override
  public boolean test(T value) {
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
