package dev.curryleaf.engine.harness;

/** The ways to make a cache give up a key's result. */
public enum Forgetting {
  INVALIDATE,
  CLEAR,
  INVALIDATE_IF,
  PUT;

  /** Does it. Only a put uses the new result. */
  public void apply(CachedMethod cached, Object key, Object newResult) {
    switch (this) {
      case INVALIDATE -> cached.invalidate(key);
      case CLEAR -> cached.clear();
      case INVALIDATE_IF -> cached.invalidateIf(key::equals);
      case PUT -> cached.put(key, newResult);
    }
  }
}
