package dev.curryleaf.function;

import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * A predicate on {@code int} that fits both {@code IntStream} and {@code Stream<Integer>}, and
 * stays unboxed when combined.
 */
@FunctionalInterface
// The overloads that take this type itself settle the calls that these lints warn of.
@SuppressWarnings({"overloads", "FunctionalInterfaceClash"})
public interface IntPred extends Pred<Integer>, IntPredicate {
  /** Returns {@code predicate} under {@code name}, which is how it prints and is explained. */
  static IntPred of(String name, IntPredicate predicate) {
    return IntView.leaf(name, predicate);
  }

  @Override
  default boolean test(Integer value) {
    return test(value.intValue());
  }

  /**
   * Returns the predicate that holds when both this one and {@code other} hold. It asks
   * {@code other} only if it must.
   */
  default IntPred and(IntPred other) {
    return IntAnd.of(this, other);
  }

  @Override
  default IntPred and(IntPredicate other) {
    return and(IntView.of(other));
  }

  @Override
  default IntPred and(Predicate<? super Integer> other) {
    return and(IntView.unboxed(other));
  }

  /**
   * Returns the predicate that holds when this one or {@code other} holds. It asks {@code other}
   * only if it must.
   */
  default IntPred or(IntPred other) {
    return IntOr.of(this, other);
  }

  @Override
  default IntPred or(IntPredicate other) {
    return or(IntView.of(other));
  }

  @Override
  default IntPred or(Predicate<? super Integer> other) {
    return or(IntView.unboxed(other));
  }

  @Override
  default IntPred negate() {
    return IntView.not(this);
  }

  /** Tests {@code value} once, and returns the answer with its reasons. */
  default Explanation explain(int value) {
    return explain(Integer.valueOf(value));
  }

  /**
   * Returns {@code value} if it passes.
   *
   * @throws IllegalArgumentException with the reasons, if it does not
   */
  default int require(int value) {
    return require(Integer.valueOf(value));
  }
}
