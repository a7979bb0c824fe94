package dev.curryleaf.function;

import org.jspecify.annotations.Nullable;

/** {@link RefChain} without boxing. */
record LongChain(LongOp first, LongOp second, int depth) implements LongOp, Chain {
  @Override
  public long applyAsLong(long value) {
    return depth > MAX_DEPTH
        ? Chain.run(this, value)
        : second.applyAsLong(first.applyAsLong(value));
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
