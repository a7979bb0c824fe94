package dev.curryleaf.benchmarks.cache;

import dev.curryleaf.Memoized;

/** The cached methods. They cost next to nothing, so that what is measured is the cache. */
class Work {
  /** Holds all the hot keys, and a hundredth of the keys in the benchmarks of misses. */
  static final int MAX_SIZE = 10_000;

  /** Only just holds the hot keys. */
  static final int SNUG_SIZE = 1_200;

  @Memoized
  static String ofInt(int id) {
    return id < 0 ? "negative" : "positive";
  }

  @Memoized
  static String ofPair(String sku, int count) {
    return count < 0 ? "none" : sku;
  }

  @Memoized(maxSize = MAX_SIZE)
  static String bounded(String sku, int count) {
    return ofPair(sku, count);
  }

  @Memoized(maxSize = SNUG_SIZE)
  static String snug(String sku, int count) {
    return ofPair(sku, count);
  }

  @Memoized(expireAfterWrite = "1h")
  static String expiring(String sku, int count) {
    return ofPair(sku, count);
  }

  @Memoized
  String pair(String sku, int count) {
    return ofPair(sku, count);
  }

  @Memoized(maxSize = MAX_SIZE)
  String boundedPair(String sku, int count) {
    return ofPair(sku, count);
  }
}
