package dev.curryleaf.function;

import org.jspecify.annotations.Nullable;

/** {@link RefChain} without boxing. */
record IntChain(IntOp first, IntOp second, int depth) implements IntOp, Chain {
  @Override
  public int applyAsInt(int value) {
    return depth > MAX_DEPTH ? Chain.run(this, value) : second.applyAsInt(first.applyAsInt(value));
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
