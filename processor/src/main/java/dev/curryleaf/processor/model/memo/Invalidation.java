package dev.curryleaf.processor.model.memo;

import java.util.List;

/**
 * What an {@code @Invalidates} method drops from one cache.
 *
 * @param target the cached method
 * @param selectors the parts of the key that the dropped results have, in the key's order
 */
public record Invalidation(CachedMethod target, Extent extent, List<Selector> selectors) {
  /** How many results go. */
  public enum Extent {
    /** The selectors are the whole key. */
    ONE,
    /** They are part of it. */
    MATCHING,
    /** Every result of the target and of its overloads. */
    ALL
  }

  /**
   * A parameter that gives part of a key.
   *
   * @param key its position in the target's key
   * @param operand its position among the invalidating method's operands
   */
  public record Selector(int key, int operand) {}

  /** Of every result. */
  public static Invalidation ofAll(CachedMethod target) {
    return new Invalidation(target, Extent.ALL, List.of());
  }

  /** Of the results that the selectors pick. */
  public static Invalidation of(CachedMethod target, List<Selector> selectors) {
    boolean wholeKey = selectors.size() == target.keys().size();
    return new Invalidation(target, wholeKey ? Extent.ONE : Extent.MATCHING, selectors);
  }
}
