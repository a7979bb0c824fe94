package dev.curryleaf.function;

import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A function from {@code long} to {@code long} that fits both {@code LongStream} and
 * {@code Stream<Long>}.
 *
 * <p>A lambda given to {@code andThen} or {@code compose} keeps the type; {@code andThenTo} changes
 * it.
 */
@FunctionalInterface
// The overloads that take this type itself settle the calls that these lints warn of.
@SuppressWarnings({"exports", "overloads", "FunctionalInterfaceClash"})
public interface LongOp extends ToLongFn<Long>, UnaryOperator<Long>, LongUnaryOperator {
  /** Returns the result for {@code value}, boxing neither. */
  default long apply(long value) {
    return applyAsLong(value);
  }

  @Override
  default long applyAsLong(Long value) {
    return applyAsLong(value.longValue());
  }

  /** Returns the function that applies this one, then {@code after}. */
  default LongOp andThen(LongOp after) {
    return LongChain.of(this, after);
  }

  @Override
  default LongOp andThen(LongUnaryOperator after) {
    return andThen(Lambdas.toLongOp(after));
  }

  /** Returns the function that applies {@code before}, then this one. */
  default LongOp compose(LongOp before) {
    return LongChain.of(before, this);
  }

  @Override
  default LongOp compose(LongUnaryOperator before) {
    return compose(Lambdas.toLongOp(before));
  }

  /** Returns the function that applies this one, then {@code after}, whose result has any type. */
  default <V extends @Nullable Object> LongFn<V> andThenTo(LongFn<? extends V> after) {
    return Lambdas.throughLong(this, after);
  }

  /** As {@link #andThenTo(LongFn)}, for the JDK's primitive function. */
  default <V extends @Nullable Object> LongFn<V> andThenTo(LongFunction<? extends V> after) {
    return Lambdas.throughLong(this, after);
  }

  /** As {@link #andThenTo(LongFn)}, for a function of the boxed type. */
  default <V extends @Nullable Object> LongFn<V> andThenTo(
      Function<? super Long, ? extends V> after) {
    return Lambdas.throughLong(this, Lambdas.<V>toLongFunction(after));
  }
}
