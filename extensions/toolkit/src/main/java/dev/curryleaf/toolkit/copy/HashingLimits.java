package dev.curryleaf.toolkit.copy;

import dev.curryleaf.toolkit.nested.BottomUp;
import dev.curryleaf.toolkit.nested.Kind;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Refuses sets whose members cannot be hashed. The JDK's containers hash by plain recursion, which
 * would overflow the stack or take ages on them.
 */
final class HashingLimits extends BottomUp<HashingLimits.Extent> {
  static final int MAX_DEPTH = 100;
  private static final long MAX_PARTS = 50_000_000;

  /** How deep a value is, and how many parts hashing it would visit. */
  record Extent(int depth, long parts) {}

  private static final Extent LEAF = new Extent(0, 1);

  private HashingLimits() {}

  static void check(List<Object> sets) {
    new HashingLimits().fold(sets);
  }

  @Override
  protected @Nullable Iterable<?> children(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return Kind.MAP.parts(map);
    }
    return value instanceof Collection<?> collection ? collection : null;
  }

  @Override
  protected Extent leaf(@Nullable Object value) {
    return LEAF;
  }

  @Override
  protected Extent branch(Object value, List<Extent> extents) {
    int depth = extents.stream().mapToInt(Extent::depth).max().orElse(0);
    long parts = 1 + extents.stream().mapToLong(Extent::parts).sum();
    if (value instanceof Set && (depth > MAX_DEPTH || (depth > 0 && parts > MAX_PARTS))) {
      throw unhashable(
          "are more than " + MAX_DEPTH + " levels deep or have more than " + MAX_PARTS + " parts");
    }
    return new Extent(depth + 1, Math.min(parts, MAX_PARTS));
  }

  @Override
  protected Extent cycle(Object ancestor) {
    throw unhashable("lead into a cycle");
  }

  private static IllegalArgumentException unhashable(String reason) {
    return new IllegalArgumentException("the members of a set " + reason + ", so they cannot be"
        + " hashed; hold them in a list, or share the set with Copier.sharing");
  }
}
