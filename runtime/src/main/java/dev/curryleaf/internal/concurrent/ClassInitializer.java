package dev.curryleaf.internal.concurrent;

import java.lang.invoke.MethodHandles;

/**
 * Waits for a class to be initialized, and remembers when that is no longer needed.
 *
 * <p>The JVM lets the thread that is running a class's initializer go on as if it had finished. So
 * when one thread gets through, the initializer may still be running in that same thread. Only once
 * a second thread has got through is it certain to have finished.
 */
public final class ClassInitializer {
  private static final long NO_THREAD = 0;
  private static final long EVERY_THREAD = -1;

  private final MethodHandles.Lookup access;
  private final Class<?> type;

  /** The id of the thread that need not ask the JVM again, or one of the two constants. */
  private volatile long exempt = NO_THREAD;

  /** Takes a class, and a lookup that may access it. */
  public ClassInitializer(MethodHandles.Lookup access, Class<?> type) {
    this.access = access;
    this.type = type;
  }

  /** Returns once the class is initialized, or is being initialized by this very thread. */
  public void initialize() {
    long self = Thread.currentThread().getId();
    long before = exempt;
    if (before == EVERY_THREAD || before == self) {
      return;
    }
    try {
      access.ensureInitialized(type);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    exempt = before == NO_THREAD ? self : EVERY_THREAD;
  }
}
