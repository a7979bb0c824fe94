package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.PrimFunction;
import java.util.function.PrimUnaryOperator;
import java.util.function.ToPrim2Function;
import java.util.function.ToPrim3Function;
import java.util.function.ToPrimFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function of a {@code prim} that fits both {@code PrimStream} and {@code Stream<PrimBox>}.
 *
 * @param <R> the result
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface PrimFn<R extends @Nullable Object> extends Fn1<PrimBox, R>, PrimFunction<R> {
  /**
   * Returns {@code function} {@linkplain Fns#memoize(Function) memoized}, as a step of this type.
   */
  static <R extends @Nullable Object> PrimFn<R> memoized(PrimFunction<? extends R> function) {
    requireNonNull(function, "function is null");
    Function<PrimBox, R> boxed = function::apply;
    return Fns.memoize(boxed)::apply;
  }

  @Override
  default R apply(PrimBox value) {
    return apply(value.primValue());
  }

  @Override
  default <V extends @Nullable Object> PrimFn<V> andThen(Function<? super R, ? extends V> after) {
    requireNonNull(after, "function is null");
    return value -> after.apply(apply(value));
  }

  /** Returns the function that applies this one, then {@code after}, and gives a {@code prim}. */
  default PrimOp andThenToPrim(ToPrimFunction<? super R> after) {
    requireNonNull(after, "function is null");
    return value -> after.applyAsPrim(apply(value));
  }

  /** Returns the function that applies this one, then {@code after}, and gives a {@code prim2}. */
  default PrimToPrim2Fn andThenToPrim2(ToPrim2Function<? super R> after) {
    requireNonNull(after, "function is null");
    return value -> after.applyAsPrim2(apply(value));
  }

  /** Returns the function that applies this one, then {@code after}, and gives a {@code prim3}. */
  default PrimToPrim3Fn andThenToPrim3(ToPrim3Function<? super R> after) {
    requireNonNull(after, "function is null");
    return value -> after.applyAsPrim3(apply(value));
  }

  /**
   * Returns the function that applies {@code before}, then this one. It still takes a {@code prim}.
   */
  default PrimFn<R> composePrim(PrimUnaryOperator before) {
    requireNonNull(before, "function is null");
    return value -> apply(before.applyAsPrim(value));
  }

  @Override
  default PrimPred satisfies(Predicate<? super R> predicate) {
    return DescribedPrimPred.of(
        Rule.of(predicate).compose(this), value -> predicate.test(apply(value)));
  }
}
