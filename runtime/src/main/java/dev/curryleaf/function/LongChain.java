package dev.curryleaf.function;

import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * {@link RefChain} without boxing. It has a third slot, as {@link RefAnd} has, unless it is deep.
 */
record LongChain(
    LongUnaryOperator first,
    LongUnaryOperator second,
    @Nullable LongUnaryOperator third,
    int depth) implements LongOp, Chain {
  static LongOp of(LongOp before, LongOp after) {
    int depth = Chain.depthOf(before, after);
    return depth <= MAX_DEPTH && before instanceof LongChain pair && pair.third == null
        ? new LongChain(pair.first, pair.second, after, depth)
        : new LongChain(before, after, null, depth);
  }

  @Override
  public long applyAsLong(long value) {
    if (depth > MAX_DEPTH) {
      return Chain.run(this, value);
    }
    long result = second.applyAsLong(first.applyAsLong(value));
    return third == null ? result : third.applyAsLong(result);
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
