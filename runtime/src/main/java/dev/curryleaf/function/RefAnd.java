package dev.curryleaf.function;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Two or three predicates that must all hold.
 *
 * <p>It is a record because HotSpot trusts a record's fields, and so folds a chain held in a
 * constant into the plain expression. HotSpot inlines {@code test} into itself only once, so only
 * two levels of these records fold. With two predicates in each that would be three terms; with
 * three it is five.
 *
 * <p>Like every combinator it compares by identity, as a lambda does; a record's own {@code equals}
 * could overflow the stack on a long chain.
 */
record RefAnd<T extends @Nullable Object>(
    Predicate<? super T> first,
    Predicate<? super T> second,
    @Nullable Predicate<? super T> third,
    Rule rule)
    implements Pred<T>, HasRule {
  static <T extends @Nullable Object> Pred<T> of(Pred<T> left, Predicate<? super T> right) {
    Rule rule = Rule.of(left).and(Rule.of(right));
    if (rule.isDeep()) {
      return DescribedPred.looping(rule);
    }
    return left instanceof RefAnd<T> pair && pair.third == null
        ? new RefAnd<>(pair.first, pair.second, DescribedPred.unwrapped(right), rule)
        : new RefAnd<>(DescribedPred.unwrapped(left), DescribedPred.unwrapped(right), null, rule);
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
