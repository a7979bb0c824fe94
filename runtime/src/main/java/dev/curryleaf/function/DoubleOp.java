package dev.curryleaf.function;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A function from {@code double} to {@code double} that fits both {@code DoubleStream} and
 * {@code Stream<Double>}.
 *
 * <p>A lambda given to {@code andThen} or {@code compose} keeps the type; {@code andThenTo} changes
 * it.
 */
@FunctionalInterface
// The overloads that take this type itself settle the calls that these lints warn of.
@SuppressWarnings({"exports", "overloads", "FunctionalInterfaceClash"})
public interface DoubleOp extends ToDoubleFn<Double>, UnaryOperator<Double>, DoubleUnaryOperator {
  /** Returns the result for {@code value}, boxing neither. */
  default double apply(double value) {
    return applyAsDouble(value);
  }

  @Override
  default double applyAsDouble(Double value) {
    return applyAsDouble(value.doubleValue());
  }

  /** Returns the function that applies this one, then {@code after}. */
  default DoubleOp andThen(DoubleOp after) {
    return DoubleChain.of(this, after);
  }

  @Override
  default DoubleOp andThen(DoubleUnaryOperator after) {
    return andThen(Lambdas.toDoubleOp(after));
  }

  /** Returns the function that applies {@code before}, then this one. */
  default DoubleOp compose(DoubleOp before) {
    return DoubleChain.of(before, this);
  }

  @Override
  default DoubleOp compose(DoubleUnaryOperator before) {
    return compose(Lambdas.toDoubleOp(before));
  }

  /** Returns the function that applies this one, then {@code after}, whose result has any type. */
  default <V extends @Nullable Object> DoubleFn<V> andThenTo(DoubleFn<? extends V> after) {
    return Lambdas.throughDouble(this, after);
  }

  /** As {@link #andThenTo(DoubleFn)}, for the JDK's primitive function. */
  default <V extends @Nullable Object> DoubleFn<V> andThenTo(DoubleFunction<? extends V> after) {
    return Lambdas.throughDouble(this, after);
  }

  /** As {@link #andThenTo(DoubleFn)}, for a function of the boxed type. */
  default <V extends @Nullable Object> DoubleFn<V> andThenTo(
      Function<? super Double, ? extends V> after) {
    return Lambdas.throughDouble(this, Lambdas.<V>toDoubleFunction(after));
  }
}
