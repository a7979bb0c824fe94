package dev.curryleaf.function;

import java.util.function.LongPredicate;
import java.util.function.Predicate;

/**
 * A predicate on {@code long} that fits both {@code LongStream} and {@code Stream<Long>}, and stays
 * unboxed when combined.
 */
@FunctionalInterface
// The overloads that take this type itself settle the calls that these lints warn of.
@SuppressWarnings({"overloads", "FunctionalInterfaceClash"})
public interface LongPred extends Pred<Long>, LongPredicate {
  /** Returns {@code predicate} under {@code name}, which is how it prints and is explained. */
  static LongPred of(String name, LongPredicate predicate) {
    return LongView.leaf(name, predicate);
  }

  @Override
  default boolean test(Long value) {
    return test(value.longValue());
  }

  /**
   * Returns the predicate that holds when both this one and {@code other} hold. It asks
   * {@code other} only if it must.
   */
  default LongPred and(LongPred other) {
    return LongAnd.of(this, other);
  }

  @Override
  default LongPred and(LongPredicate other) {
    return and(LongView.of(other));
  }

  @Override
  default LongPred and(Predicate<? super Long> other) {
    return and(LongView.unboxed(other));
  }

  /**
   * Returns the predicate that holds when this one or {@code other} holds. It asks {@code other}
   * only if it must.
   */
  default LongPred or(LongPred other) {
    return LongOr.of(this, other);
  }

  @Override
  default LongPred or(LongPredicate other) {
    return or(LongView.of(other));
  }

  @Override
  default LongPred or(Predicate<? super Long> other) {
    return or(LongView.unboxed(other));
  }

  @Override
  default LongPred negate() {
    return LongView.not(this);
  }

  /** Tests {@code value} once, and returns the answer with its reasons. */
  default Explanation explain(long value) {
    return explain(Long.valueOf(value));
  }

  /**
   * Returns {@code value} if it passes.
   *
   * @throws IllegalArgumentException with the reasons, if it does not
   */
  default long require(long value) {
    return require(Long.valueOf(value));
  }
}
