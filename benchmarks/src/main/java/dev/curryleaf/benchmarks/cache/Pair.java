package dev.curryleaf.benchmarks.cache;

/** The key that the other caches need for two arguments. */
record Pair(String sku, int count) {
  String compute() {
    return Work.ofPair(sku, count);
  }
}
