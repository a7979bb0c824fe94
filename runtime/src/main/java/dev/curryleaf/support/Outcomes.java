package dev.curryleaf.support;

import java.io.InterruptedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.net.SocketTimeoutException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileLockInterruptionException;
import org.jspecify.annotations.Nullable;

/**
 * The values of {@link MemoEntry#outcome}. An entry is <em>live</em>, which means that new calls
 * may use it, in three of them:
 *
 * <ul>
 *   <li>a {@link Thread}, which is computing it;
 *   <li>a {@link SharedFuture}, which the method returned and which is pending;
 *   <li>{@link #KEPT}.
 * </ul>
 *
 * <p>It never comes back to life from the others:
 *
 * <ul>
 *   <li>an {@link Orphan}, still being computed but invalidated;
 *   <li>{@link #SPENT};
 *   <li>a {@link Throwable}, which its thread has caught but not yet judged;
 *   <li>a {@link Failure} or {@link #ABANDONED}, which are the two verdicts.
 * </ul>
 */
final class Outcomes {
  /** The result is set and counts towards the cache's size. */
  static final Object KEPT = new Object();

  /** The result is set, but is only for calls that found the entry while it was live. */
  static final Object SPENT = new Object();

  /** The computation failed for a reason of its own thread's, so a waiter should try again. */
  static final Object ABANDONED = new Object();

  /** Cause chains can be circular. */
  private static final int MAX_CAUSES = 32;

  private static final VarHandle OUTCOME;

  static {
    try {
      OUTCOME = MethodHandles.lookup().findVarHandle(MemoEntry.class, "outcome", Object.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  static final class Orphan {
    final Thread thread;

    Orphan(Thread thread) {
      this.thread = thread;
    }
  }

  /** A failure that those waiting get too. */
  static final class Failure {
    final Throwable thrown;

    Failure(Throwable thrown) {
      this.thrown = thrown;
    }
  }

  private Outcomes() {}

  /** Publishes an outcome without a volatile write's fence. */
  static void set(MemoEntry entry, Object outcome) {
    OUTCOME.setRelease(entry, outcome);
  }

  /** Orphans a running computation, unless it has just failed: failing takes no lock. */
  static void orphan(MemoEntry entry, Thread computing) {
    OUTCOME.compareAndSet(entry, (Object) computing, (Object) new Orphan(computing));
  }

  static boolean isLive(MemoEntry entry) {
    Object outcome = entry.outcome;
    return outcome == KEPT || outcome instanceof Thread || outcome instanceof SharedFuture;
  }

  static boolean hasResult(@Nullable Object outcome) {
    return outcome == KEPT || outcome == SPENT || outcome instanceof SharedFuture;
  }

  static @Nullable Thread computingThread(@Nullable Object outcome) {
    if (outcome instanceof Orphan orphan) {
      return orphan.thread;
    }
    return outcome instanceof Thread thread ? thread : null;
  }

  /** Judges a failure. Only the thread that caught it can, since its interrupt flag counts. */
  static Object verdict(Throwable thrown) {
    if (thrown instanceof Error || Thread.currentThread().isInterrupted()) {
      return ABANDONED;
    }
    Throwable cause = thrown;
    for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++, cause = cause.getCause()) {
      if (cause instanceof InterruptedException
          || cause instanceof ClosedByInterruptException
          || cause instanceof FileLockInterruptionException
          || (cause instanceof InterruptedIOException
              && !(cause instanceof SocketTimeoutException))) {
        return ABANDONED;
      }
    }
    return new Failure(thrown);
  }
}
