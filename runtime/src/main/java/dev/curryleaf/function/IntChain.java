package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.IntUnaryOperator;

/** {@link RefChain} without boxing. */
record IntChain(IntOp first, IntOp second, int depth) implements IntOp, Chain {
  static IntOp link(IntUnaryOperator function) {
    requireNonNull(function, "function is null");
    return function instanceof IntOp op ? op : function::applyAsInt;
  }

  @Override
  public int applyAsInt(int value) {
    return depth > MAX_DEPTH ? Chain.run(this, value) : second.applyAsInt(first.applyAsInt(value));
  }
}
