package dev.curryleaf.engine.harness;

import dev.curryleaf.memo.Memo;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The calls on one cached method and its handle, whose generated types have no common supertype.
 */
public interface Calls {
  Object load(Object key, CachedMethod method, CachedMethod.Body body) throws Exception;

  Memo handle();

  /** Gives what the method locks if it is {@code synchronized}. */
  Object monitor();

  void invalidate(Object key);

  void invalidateIf(Predicate<Object> test);

  Optional<?> peek(Object key);

  void put(Object key, Object result);
}
