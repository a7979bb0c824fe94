package dev.curryleaf.toolkit.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What makes two nodes equal: their label and the numbers of their children. It is comparable so
 * that a {@code HashMap} stays fast when hashes collide.
 */
final class Signature implements Comparable<Signature> {
  private final int label;
  private final int[] children;

  Signature(int label, int[] children) {
    this.label = label;
    this.children = children;
  }

  @Override
  public int compareTo(Signature other) {
    return label != other.label
        ? Integer.compare(label, other.label)
        : Arrays.compare(children, other.children);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Signature that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    long hash = label;
    for (int child : children) {
      hash = Leaves.mix(hash, child);
    }
    return Long.hashCode(hash);
  }
}
