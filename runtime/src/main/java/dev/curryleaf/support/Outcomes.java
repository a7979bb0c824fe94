package dev.curryleaf.support;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileLockInterruptionException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * The states of an entry, which are the values of {@link MemoEntry#outcome}. New calls may use an
 * entry only while it is <em>live</em>, and a dead entry never lives again.
 *
 * <pre>
 * State         Live  Means                                Becomes
 * null          no    not claimed yet                      Thread; Orphan if caching is off
 * Thread        yes   that thread is computing             KEPT, SharedFuture or SPENT as it returns;
 *                                                          Throwable; Orphan if invalidated
 * SharedFuture  yes   the method's future is pending       KEPT or SPENT
 * KEPT          yes   hits get the result                  SPENT; OUTDATED
 * OUTDATED      (*)   evicted while a refresh runs,        SPENT
 *                     which new calls wait for
 * Orphan        no    invalidated, but still computing     SPENT; Throwable
 * SPENT         no    the result is only for calls that    -
 *                     found the entry while it was live
 * Throwable     no    caught, and not yet judged           Failure or ABANDONED
 * Failure       no    waiters throw it too                 -
 * ABANDONED     no    waiters try again                    -
 *
 * (*) for as long as the refresh's entry is live
 * </pre>
 */
final class Outcomes {
  static final Object KEPT = new Object();
  static final Object OUTDATED = new Object();
  static final Object SPENT = new Object();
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

  /** Marks a computation as failed on behalf of its thread, unless that has ended it already. */
  static void failIfComputing(MemoEntry entry, Throwable thrown) {
    for (Object seen = entry.outcome; computingThread(seen) != null; seen = entry.outcome) {
      OUTCOME.compareAndSet(entry, seen, (Object) thrown);
    }
  }

  static boolean isLive(MemoEntry entry) {
    Object outcome = entry.outcome;
    if (outcome == OUTDATED) {
      MemoEntry successor = entry.successor();
      return successor != null && isUnderWay(successor.outcome);
    }
    return outcome == KEPT || isUnderWay(outcome);
  }

  /** Whether the result is still to come, and is to be kept. */
  static boolean isUnderWay(@Nullable Object outcome) {
    return outcome instanceof Thread || outcome instanceof SharedFuture;
  }

  static boolean hasResult(@Nullable Object outcome) {
    return outcome == KEPT
        || outcome == SPENT
        || outcome == OUTDATED
        || outcome instanceof SharedFuture;
  }

  static @Nullable Thread computingThread(@Nullable Object outcome) {
    if (outcome instanceof Orphan orphan) {
      return orphan.thread;
    }
    return outcome instanceof Thread thread ? thread : null;
  }

  /** Judges a failure. Only the thread that caught it can, since its interrupt flag counts. */
  static Object verdict(Throwable thrown) {
    return thrown instanceof Error || wasInterrupted(thrown) ? ABANDONED : new Failure(thrown);
  }

  /**
   * Goes by the flag, and by the exceptions that nothing but an interrupt causes. An
   * {@code InterruptedIOException} is not one: HTTP clients report time-outs with it.
   */
  private static boolean wasInterrupted(Throwable thrown) {
    Throwable cause = thrown;
    for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++, cause = cause.getCause()) {
      if (cause instanceof ExecutionException || cause instanceof CompletionException) {
        break; // What lies below happened in another thread.
      }
      if (cause instanceof InterruptedException
          || cause instanceof ClosedByInterruptException
          || cause instanceof FileLockInterruptionException) {
        return true;
      }
    }
    return Thread.currentThread().isInterrupted();
  }
}
