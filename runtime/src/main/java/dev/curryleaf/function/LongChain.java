package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.LongUnaryOperator;

/** {@link RefChain} without boxing. */
record LongChain(LongOp first, LongOp second, int depth) implements LongOp, Chain {
  static LongOp link(LongUnaryOperator function) {
    requireNonNull(function, "function is null");
    return function instanceof LongOp op ? op : function::applyAsLong;
  }

  @Override
  public long applyAsLong(long value) {
    return depth > MAX_DEPTH
        ? Chain.run(this, value)
        : second.applyAsLong(first.applyAsLong(value));
  }
}
