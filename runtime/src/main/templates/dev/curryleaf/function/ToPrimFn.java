package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.PrimPredicate;
import java.util.function.PrimToPrim2Function;
import java.util.function.PrimToPrim3Function;
import java.util.function.PrimUnaryOperator;
import java.util.function.ToPrimFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function to {@code prim} that fits both {@code mapToPrim} and {@code map}.
 *
 * @param <T> the argument
 */
@FunctionalInterface
// These lints fear an ambiguous lambda, but Java picks the overload that takes our own type.
@SuppressWarnings({"exports", "overloads", "FunctionalInterfaceClash"})
public interface ToPrimFn<T extends @Nullable Object> extends Fn1<T, PrimBox>, ToPrimFunction<T> {
  /**
   * Returns {@code function} {@linkplain Fns#memoize(Function) memoized}, as a step of this type.
   */
  static <T extends @Nullable Object> ToPrimFn<T> memoized(ToPrimFunction<? super T> function) {
    requireNonNull(function, "function is null");
    Function<T, PrimBox> boxed = function::applyAsPrim;
    return Fns.memoize(boxed)::apply;
  }

  @Override
  default PrimBox apply(T value) {
    return applyAsPrim(value);
  }

  @Override
  default <V extends @Nullable Object> ToPrimFn<V> compose(
      Function<? super V, ? extends T> before) {
    requireNonNull(before, "function is null");
    return value -> applyAsPrim(before.apply(value));
  }

  /** Returns the function that applies this one, then {@code after}, and gives a {@code prim}. */
  default ToPrimFn<T> andThenToPrim(PrimUnaryOperator after) {
    requireNonNull(after, "function is null");
    return value -> after.applyAsPrim(applyAsPrim(value));
  }

  /** Returns the function that applies this one, then {@code after}, and gives a {@code prim2}. */
  default ToPrim2Fn<T> andThenToPrim2(PrimToPrim2Function after) {
    requireNonNull(after, "function is null");
    return value -> after.applyAsPrim2(applyAsPrim(value));
  }

  /** Returns the function that applies this one, then {@code after}, and gives a {@code prim3}. */
  default ToPrim3Fn<T> andThenToPrim3(PrimToPrim3Function after) {
    requireNonNull(after, "function is null");
    return value -> after.applyAsPrim3(applyAsPrim(value));
  }

  /** As {@link #satisfies(Predicate)}, without boxing the result. */
  default Pred<T> satisfies(PrimPred predicate) {
    return DescribedPred.of(
        Rule.of(predicate).compose(this), value -> predicate.test(applyAsPrim(value)));
  }

  /** As {@link #satisfies(PrimPred)}, for the JDK's primitive predicate. */
  default Pred<T> satisfies(PrimPredicate predicate) {
    return satisfies(DescribedPrimPred.from(predicate));
  }

  @Override
  default Pred<T> satisfies(Predicate<? super PrimBox> predicate) {
    return satisfies(DescribedPrimPred.unboxed(predicate));
  }
}
