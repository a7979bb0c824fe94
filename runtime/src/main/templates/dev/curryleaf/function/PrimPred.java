package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;
import java.util.function.PrimPredicate;
import java.util.function.PrimUnaryOperator;

/**
 * A predicate on {@code prim} that fits both {@code PrimStream} and {@code Stream<PrimBox>}, and
 * stays unboxed when combined.
 */
@FunctionalInterface
// These lints fear an ambiguous lambda, but Java picks the overload that takes our own type.
@SuppressWarnings({"overloads", "FunctionalInterfaceClash"})
public interface PrimPred extends Pred<PrimBox>, PrimPredicate {
  /** Returns {@code predicate} under {@code name}, which is how it prints and is explained. */
  static PrimPred of(String name, PrimPredicate predicate) {
    return DescribedPrimPred.leaf(name, predicate);
  }

  /** Holds when {@code predicate} does not. It is {@link Preds#not} without boxing. */
  static PrimPred not(PrimPredicate predicate) {
    return DescribedPrimPred.from(predicate).negate();
  }

  /**
   * Returns {@code predicate} {@linkplain Pred#memoize() memoized}, as a predicate of this type.
   */
  static PrimPred memoized(PrimPredicate predicate) {
    return DescribedPrimPred.unboxed(DescribedPrimPred.from(predicate).memoize());
  }

  @Override
  default boolean test(PrimBox value) {
    return test(value.primValue());
  }

  /**
   * Returns the predicate that holds when both this one and {@code other} hold. It asks
   * {@code other} only if it must.
   */
  default PrimPred and(PrimPred other) {
    return PrimAnd.of(this, other);
  }

  @Override
  default PrimPred and(PrimPredicate other) {
    return and(DescribedPrimPred.from(other));
  }

  @Override
  default PrimPred and(Predicate<? super PrimBox> other) {
    return and(DescribedPrimPred.unboxed(other));
  }

  /**
   * Returns the predicate that holds when this one or {@code other} holds. It asks {@code other}
   * only if it must.
   */
  default PrimPred or(PrimPred other) {
    return PrimOr.of(this, other);
  }

  @Override
  default PrimPred or(PrimPredicate other) {
    return or(DescribedPrimPred.from(other));
  }

  @Override
  default PrimPred or(Predicate<? super PrimBox> other) {
    return or(DescribedPrimPred.unboxed(other));
  }

  @Override
  default PrimPred negate() {
    return DescribedPrimPred.not(this);
  }

  /**
   * Returns the predicate that tests the result of {@code before}, and prints and explains as this
   * one does. It still takes a {@code prim}.
   */
  default PrimPred composePrim(PrimUnaryOperator before) {
    PrimOp function = requireNonNull(before, "function is null")::applyAsPrim;
    return function.satisfies(this);
  }

  /** Tests {@code value} once, and returns the answer with its reasons. */
  default Explanation explain(prim value) {
    return explain(PrimBox.valueOf(value));
  }

  /**
   * Returns {@code value} if it passes.
   *
   * @throws IllegalArgumentException with the reasons, if it does not
   */
  default prim require(prim value) {
    return require(PrimBox.valueOf(value));
  }
}
