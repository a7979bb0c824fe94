package dev.curryleaf.function;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * {@link RefChain} without boxing. It has a third slot, as {@link RefAnd} has, unless it is deep.
 */
record DoubleChain(
    DoubleUnaryOperator first,
    DoubleUnaryOperator second,
    @Nullable DoubleUnaryOperator third,
    int depth)
    implements DoubleOp, Chain {
  static DoubleOp of(DoubleOp before, DoubleOp after) {
    int depth = Chain.depthOf(before, after);
    return depth <= MAX_DEPTH && before instanceof DoubleChain pair && pair.third == null
        ? new DoubleChain(pair.first, pair.second, after, depth)
        : new DoubleChain(before, after, null, depth);
  }

  @Override
  public double applyAsDouble(double value) {
    if (depth > MAX_DEPTH) {
      return Chain.run(this, value);
    }
    double result = second.applyAsDouble(first.applyAsDouble(value));
    return third == null ? result : third.applyAsDouble(result);
  }

  @Override
  public String toString() {
    return "<lambda>";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
