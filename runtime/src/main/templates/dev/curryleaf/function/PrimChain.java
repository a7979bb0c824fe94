package dev.curryleaf.function;

import java.util.function.PrimUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * {@link RefChain} without boxing. It holds up to three functions, for the reason that
 * {@link RefAnd} gives. A chain too deep to call recursively holds two, since {@link Chain#run}
 * reads no third.
 */
record PrimChain(
    PrimUnaryOperator first,
    PrimUnaryOperator second,
    @Nullable PrimUnaryOperator third,
    int depth) implements PrimOp, Chain {
  static PrimOp of(PrimOp before, PrimOp after) {
    int depth = Chain.depthOf(before, after);
    return depth <= MAX_DEPTH && before instanceof PrimChain pair && pair.third == null
        ? new PrimChain(pair.first, pair.second, after, depth)
        : new PrimChain(before, after, null, depth);
  }

  @Override
  public prim applyAsPrim(prim value) {
    if (depth > MAX_DEPTH) {
      return Chain.run(this, value);
    }
    prim result = second.applyAsPrim(first.applyAsPrim(value));
    return third == null ? result : third.applyAsPrim(result);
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
