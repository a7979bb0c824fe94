package dev.curryleaf.function;

import java.util.function.DoublePredicate;
import java.util.function.Predicate;

/**
 * A predicate on {@code double} that fits both {@code DoubleStream} and {@code Stream<Double>}, and
 * stays unboxed when combined.
 */
@FunctionalInterface
// The overloads that take this type itself settle the calls that these lints warn of.
@SuppressWarnings({"overloads", "FunctionalInterfaceClash"})
public interface DoublePred extends Pred<Double>, DoublePredicate {
  /** Returns {@code predicate} under {@code name}, which is how it prints and is explained. */
  static DoublePred of(String name, DoublePredicate predicate) {
    return DoubleView.leaf(name, predicate);
  }

  @Override
  default boolean test(Double value) {
    return test(value.doubleValue());
  }

  /**
   * Returns the predicate that holds when both this one and {@code other} hold. It asks
   * {@code other} only if it must.
   */
  default DoublePred and(DoublePred other) {
    return DoubleAnd.of(this, other);
  }

  @Override
  default DoublePred and(DoublePredicate other) {
    return and(DoubleView.of(other));
  }

  @Override
  default DoublePred and(Predicate<? super Double> other) {
    return and(DoubleView.unboxed(other));
  }

  /**
   * Returns the predicate that holds when this one or {@code other} holds. It asks {@code other}
   * only if it must.
   */
  default DoublePred or(DoublePred other) {
    return DoubleOr.of(this, other);
  }

  @Override
  default DoublePred or(DoublePredicate other) {
    return or(DoubleView.of(other));
  }

  @Override
  default DoublePred or(Predicate<? super Double> other) {
    return or(DoubleView.unboxed(other));
  }

  @Override
  default DoublePred negate() {
    return DoubleView.not(this);
  }

  /** Tests {@code value} once, and returns the answer with its reasons. */
  default Explanation explain(double value) {
    return explain(Double.valueOf(value));
  }

  /**
   * Returns {@code value} if it passes.
   *
   * @throws IllegalArgumentException with the reasons, if it does not
   */
  default double require(double value) {
    return require(Double.valueOf(value));
  }
}
