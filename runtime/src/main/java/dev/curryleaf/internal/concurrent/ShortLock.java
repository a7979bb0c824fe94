package dev.curryleaf.internal.concurrent;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.locks.LockSupport;

/**
 * A lock for sections that never block and run no user code. It is not reentrant.
 *
 * <p>The holder frees it by storing false in {@link #held}, in a {@code finally} block. A store
 * cannot overflow the stack as a call could, and unlike a monitor this lock can be tried without
 * waiting.
 */
public class ShortLock {
  private static final int SPINS = 128;
  private static final int YIELDS = 16;
  private static final long NAP_NANOS = 50_000;
  private static final VarHandle HELD;

  static {
    try {
      HELD = MethodHandles.lookup().findVarHandle(ShortLock.class, "held", boolean.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  /** Whether a thread has the lock. */
  public volatile boolean held;

  /** Takes the lock if it is free, and returns whether it was. */
  public final boolean tryLock() {
    return !held && HELD.compareAndSet(this, false, true);
  }

  /**
   * Frees the lock without the fence of a volatile store, for paths where that cost shows. If the
   * call overflows the stack, the caller must make the store itself.
   */
  public final void unlockQuickly() {
    HELD.setRelease(this, false);
  }

  /** Takes the lock. Nobody wakes a waiter: it spins, then yields, then looks between naps. */
  @SuppressWarnings("ThreadPriorityCheck") // Yielding lets a holder that lost its core finish.
  public final void lock() {
    for (long tries = 0; !tryLock(); tries++) {
      if (tries < SPINS) {
        Thread.onSpinWait();
      } else if (tries < SPINS + YIELDS) {
        Thread.yield();
      } else {
        LockSupport.parkNanos(this, NAP_NANOS);
      }
    }
  }
}
