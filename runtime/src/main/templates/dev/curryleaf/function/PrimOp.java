package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.PrimFunction;
import java.util.function.PrimPredicate;
import java.util.function.PrimToPrim2Function;
import java.util.function.PrimToPrim3Function;
import java.util.function.PrimUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A function from {@code prim} to {@code prim} that fits both {@code PrimStream} and
 * {@code Stream<PrimBox>}.
 *
 * <p>A lambda given to {@code andThen} or {@code compose} keeps the type; {@code andThenTo} changes
 * it.
 */
@FunctionalInterface
// These lints fear an ambiguous lambda, but Java picks the overload that takes our own type.
@SuppressWarnings({"exports", "overloads", "FunctionalInterfaceClash"})
public interface PrimOp extends ToPrimFn<PrimBox>, UnaryOperator<PrimBox>, PrimUnaryOperator {
  /**
   * Returns {@code function} {@linkplain Fns#memoize(Function) memoized}, as a step of this type.
   */
  static PrimOp memoized(PrimUnaryOperator function) {
    requireNonNull(function, "function is null");
    Function<PrimBox, PrimBox> boxed = function::applyAsPrim;
    return Fns.memoize(boxed)::apply;
  }

  /** Returns the result for {@code value}, boxing neither. */
  default prim apply(prim value) {
    return applyAsPrim(value);
  }

  @Override
  default prim applyAsPrim(PrimBox value) {
    return applyAsPrim(value.primValue());
  }

  /** Returns the function that applies this one, then {@code after}. */
  default PrimOp andThen(PrimOp after) {
    return PrimChain.of(this, after);
  }

  @Override
  default PrimOp andThen(PrimUnaryOperator after) {
    return andThen(from(after));
  }

  /** Returns the function that applies {@code before}, then this one. */
  default PrimOp compose(PrimOp before) {
    return PrimChain.of(before, this);
  }

  @Override
  default PrimOp compose(PrimUnaryOperator before) {
    return compose(from(before));
  }

  /** Returns the function that applies this one, then {@code after}, whose result has any type. */
  default <V extends @Nullable Object> PrimFn<V> andThenTo(PrimFn<? extends V> after) {
    return andThenTo((PrimFunction<? extends V>) after);
  }

  /** As {@link #andThenTo(PrimFn)}, for the JDK's primitive function. */
  default <V extends @Nullable Object> PrimFn<V> andThenTo(PrimFunction<? extends V> after) {
    requireNonNull(after, "function is null");
    return value -> after.apply(applyAsPrim(value));
  }

  /** As {@link #andThenTo(PrimFn)}, for a function of the boxed type. */
  default <V extends @Nullable Object> PrimFn<V> andThenTo(
      Function<? super PrimBox, ? extends V> after) {
    requireNonNull(after, "function is null");
    return value -> after.apply(applyAsPrim(value));
  }

  @Override
  default PrimOp andThenToPrim(PrimUnaryOperator after) {
    return andThen(after);
  }

  @Override
  default PrimToPrim2Fn andThenToPrim2(PrimToPrim2Function after) {
    requireNonNull(after, "function is null");
    return value -> after.applyAsPrim2(applyAsPrim(value));
  }

  @Override
  default PrimToPrim3Fn andThenToPrim3(PrimToPrim3Function after) {
    requireNonNull(after, "function is null");
    return value -> after.applyAsPrim3(applyAsPrim(value));
  }

  /**
   * Returns the function that applies {@code before}, then this one. It still takes a {@code prim}.
   */
  default PrimOp composePrim(PrimUnaryOperator before) {
    return compose(before);
  }

  @Override
  default PrimPred satisfies(PrimPred predicate) {
    return DescribedPrimPred.of(
        Rule.of(predicate).compose(this), value -> predicate.test(applyAsPrim(value)));
  }

  @Override
  default PrimPred satisfies(PrimPredicate predicate) {
    return satisfies(DescribedPrimPred.from(predicate));
  }

  @Override
  default PrimPred satisfies(Predicate<? super PrimBox> predicate) {
    return satisfies(DescribedPrimPred.unboxed(predicate));
  }

  private static PrimOp from(PrimUnaryOperator function) {
    return function instanceof PrimOp op
        ? op
        : requireNonNull(function, "function is null")::applyAsPrim;
  }
}
