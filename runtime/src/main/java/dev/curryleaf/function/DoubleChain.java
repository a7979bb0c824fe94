package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleUnaryOperator;

/** {@link RefChain} without boxing. */
record DoubleChain(DoubleOp first, DoubleOp second, int depth) implements DoubleOp, Chain {
  static DoubleOp link(DoubleUnaryOperator function) {
    requireNonNull(function, "function is null");
    return function instanceof DoubleOp op ? op : function::applyAsDouble;
  }

  @Override
  public double applyAsDouble(double value) {
    return depth > MAX_DEPTH
        ? Chain.run(this, value)
        : second.applyAsDouble(first.applyAsDouble(value));
  }
}
