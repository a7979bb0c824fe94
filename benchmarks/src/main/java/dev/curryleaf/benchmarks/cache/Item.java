package dev.curryleaf.benchmarks.cache;

import dev.curryleaf.Memoized;

/** A small object with a lazy property. */
class Item {
  private final int id;

  Item(int id) {
    this.id = id;
  }

  @Memoized
  String label() {
    return Work.ofInt(id);
  }
}
