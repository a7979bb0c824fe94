package dev.curryleaf.engine.samples;

import dev.curryleaf.Memoized;
import dev.curryleaf.engine.harness.MapStore;

/** An interface whose results go to a store. */
public interface Directory {
  @Memoized(store = MapStore.class)
  String find(String name);
}
