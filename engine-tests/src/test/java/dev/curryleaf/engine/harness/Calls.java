package dev.curryleaf.engine.harness;

import dev.curryleaf.memo.Memo;

/**
 * The calls on one cached method and its handle, whose generated types have no common supertype.
 */
public interface Calls {
  Object load(Object key, CachedMethod method, CachedMethod.Body body) throws Exception;

  Memo handle();

  /** Gives what the method locks if it is {@code synchronized}. */
  Object monitor();

  void invalidate(Object key);
}
