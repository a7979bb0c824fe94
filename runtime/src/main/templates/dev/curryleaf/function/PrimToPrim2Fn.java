package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Prim2Function;
import java.util.function.Prim2Predicate;
import java.util.function.Prim2ToPrim3Function;
import java.util.function.Prim2ToPrimFunction;
import java.util.function.Prim2UnaryOperator;
import java.util.function.PrimToPrim2Function;
import java.util.function.PrimUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A function from {@code prim} to {@code prim2} that fits both {@code PrimStream} and
 * {@code Stream<PrimBox>}.
 */
@FunctionalInterface
// These lints fear an ambiguous lambda, but Java picks the overload that takes our own type.
@SuppressWarnings({"exports", "overloads", "FunctionalInterfaceClash"})
public interface PrimToPrim2Fn extends ToPrim2Fn<PrimBox>, PrimToPrim2Function {
  /**
   * Returns {@code function} {@linkplain Fns#memoize(Function) memoized}, as a step of this type.
   */
  static PrimToPrim2Fn memoized(PrimToPrim2Function function) {
    requireNonNull(function, "function is null");
    Function<PrimBox, Prim2Box> boxed = function::applyAsPrim2;
    return Fns.memoize(boxed)::apply;
  }

  /** Returns the result for {@code value}, boxing neither. */
  default prim2 apply(prim value) {
    return applyAsPrim2(value);
  }

  @Override
  default prim2 applyAsPrim2(PrimBox value) {
    return applyAsPrim2(value.primValue());
  }

  /**
   * Returns the function that applies this one, then {@code after}. Unlike the result of
   * {@code andThen}, it still takes a {@code prim}.
   */
  default <V extends @Nullable Object> PrimFn<V> andThenTo(Prim2Fn<? extends V> after) {
    return andThenTo((Prim2Function<? extends V>) after);
  }

  /** As {@link #andThenTo(Prim2Fn)}, for the JDK's primitive function. */
  default <V extends @Nullable Object> PrimFn<V> andThenTo(Prim2Function<? extends V> after) {
    requireNonNull(after, "function is null");
    return value -> after.apply(applyAsPrim2(value));
  }

  /** As {@link #andThenTo(Prim2Fn)}, for a function of the boxed type. */
  default <V extends @Nullable Object> PrimFn<V> andThenTo(
      Function<? super Prim2Box, ? extends V> after) {
    requireNonNull(after, "function is null");
    return value -> after.apply(applyAsPrim2(value));
  }

  @Override
  default PrimOp andThenToPrim(Prim2ToPrimFunction after) {
    requireNonNull(after, "function is null");
    return value -> after.applyAsPrim(applyAsPrim2(value));
  }

  @Override
  default PrimToPrim2Fn andThenToPrim2(Prim2UnaryOperator after) {
    requireNonNull(after, "function is null");
    return value -> after.applyAsPrim2(applyAsPrim2(value));
  }

  @Override
  default PrimToPrim3Fn andThenToPrim3(Prim2ToPrim3Function after) {
    requireNonNull(after, "function is null");
    return value -> after.applyAsPrim3(applyAsPrim2(value));
  }

  /**
   * Returns the function that applies {@code before}, then this one. It still takes a {@code prim}.
   */
  default PrimToPrim2Fn composePrim(PrimUnaryOperator before) {
    requireNonNull(before, "function is null");
    return value -> applyAsPrim2(before.applyAsPrim(value));
  }

  @Override
  default PrimPred satisfies(Prim2Pred predicate) {
    return DescribedPrimPred.of(
        Rule.of(predicate).compose(this), value -> predicate.test(applyAsPrim2(value)));
  }

  @Override
  default PrimPred satisfies(Prim2Predicate predicate) {
    return satisfies(DescribedPrim2Pred.from(predicate));
  }

  @Override
  default PrimPred satisfies(Predicate<? super Prim2Box> predicate) {
    return satisfies(DescribedPrim2Pred.unboxed(predicate));
  }
}
