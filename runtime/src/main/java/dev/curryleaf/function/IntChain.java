package dev.curryleaf.function;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * {@link RefChain} without boxing. It has a third slot, as {@link RefAnd} has, unless it is deep.
 */
record IntChain(
    IntUnaryOperator first,
    IntUnaryOperator second,
    @Nullable IntUnaryOperator third,
    int depth) implements IntOp, Chain {
  static IntOp of(IntOp before, IntOp after) {
    int depth = Chain.depthOf(before, after);
    return depth <= MAX_DEPTH && before instanceof IntChain pair && pair.third == null
        ? new IntChain(pair.first, pair.second, after, depth)
        : new IntChain(before, after, null, depth);
  }

  @Override
  public int applyAsInt(int value) {
    if (depth > MAX_DEPTH) {
      return Chain.run(this, value);
    }
    int result = second.applyAsInt(first.applyAsInt(value));
    return third == null ? result : third.applyAsInt(result);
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
