package dev.curryleaf.support;

import java.lang.invoke.MethodHandles;

/**
 * The class of a static memoized method, which must be initialized before a key is claimed. The
 * call itself would do that too late: the initializer may need the same key.
 */
final class HostClass {
  private static final long NO_THREAD = 0;
  private static final long EVERY_THREAD = -1;

  private final MethodHandles.Lookup access;
  private final Class<?> type;

  /** One thread can pass while it runs the initializer. A second proves that the run is over. */
  private volatile long passed = NO_THREAD;

  HostClass(MethodHandles.Lookup access, Class<?> type) {
    this.access = access;
    this.type = type;
  }

  void initialize() {
    long self = Thread.currentThread().getId();
    long before = passed;
    if (before == EVERY_THREAD || before == self) {
      return;
    }
    try {
      access.ensureInitialized(type);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    passed = before == NO_THREAD ? self : EVERY_THREAD;
  }
}
