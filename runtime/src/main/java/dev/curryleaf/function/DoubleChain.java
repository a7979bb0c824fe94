package dev.curryleaf.function;

import org.jspecify.annotations.Nullable;

/** {@link RefChain} without boxing. */
record DoubleChain(DoubleOp first, DoubleOp second, int depth) implements DoubleOp, Chain {
  @Override
  public double applyAsDouble(double value) {
    return depth > MAX_DEPTH
        ? Chain.run(this, value)
        : second.applyAsDouble(first.applyAsDouble(value));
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
