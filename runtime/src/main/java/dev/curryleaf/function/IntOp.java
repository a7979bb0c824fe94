package dev.curryleaf.function;

import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A function from {@code int} to {@code int} that fits both {@code IntStream} and
 * {@code Stream<Integer>}.
 *
 * <p>A lambda given to {@code andThen} or {@code compose} keeps the type; {@code andThenTo} changes
 * it.
 */
@FunctionalInterface
// The overloads that take this type itself settle the calls that these lints warn of.
@SuppressWarnings({"exports", "overloads", "FunctionalInterfaceClash"})
public interface IntOp extends ToIntFn<Integer>, UnaryOperator<Integer>, IntUnaryOperator {
  /** Returns the result for {@code value}, boxing neither. */
  default int apply(int value) {
    return applyAsInt(value);
  }

  @Override
  default int applyAsInt(Integer value) {
    return applyAsInt(value.intValue());
  }

  /** Returns the function that applies this one, then {@code after}. */
  default IntOp andThen(IntOp after) {
    return IntChain.of(this, after);
  }

  @Override
  default IntOp andThen(IntUnaryOperator after) {
    return andThen(Lambdas.toIntOp(after));
  }

  /** Returns the function that applies {@code before}, then this one. */
  default IntOp compose(IntOp before) {
    return IntChain.of(before, this);
  }

  @Override
  default IntOp compose(IntUnaryOperator before) {
    return compose(Lambdas.toIntOp(before));
  }

  /** Returns the function that applies this one, then {@code after}, whose result has any type. */
  default <V extends @Nullable Object> IntFn<V> andThenTo(IntFn<? extends V> after) {
    return Lambdas.throughInt(this, after);
  }

  /** As {@link #andThenTo(IntFn)}, for the JDK's primitive function. */
  default <V extends @Nullable Object> IntFn<V> andThenTo(IntFunction<? extends V> after) {
    return Lambdas.throughInt(this, after);
  }

  /** As {@link #andThenTo(IntFn)}, for a function of the boxed type. */
  default <V extends @Nullable Object> IntFn<V> andThenTo(
      Function<? super Integer, ? extends V> after) {
    return Lambdas.throughInt(this, Lambdas.<V>toIntFunction(after));
  }
}
