package dev.curryleaf.support;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Blocks one thread until an entry's computation has ended.
 *
 * <p>The thread is woken, but also looks for itself now and then: a thread that has run out of
 * stack can mark its entry failed, yet be unable to call anything. It parks directly, since a latch
 * initializes classes at its first contention, and an overflow there breaks every lock in the JVM.
 */
final class Sleep implements ForkJoinPool.ManagedBlocker {
  private static final long MILLISECOND = 1_000_000;
  private static final long FIRST_NAP = 100 * MILLISECOND;
  private static final long LONGEST_NAP = 1000 * MILLISECOND;
  private static final long MONITOR_NAP = 10 * MILLISECOND;

  private final MemoEntry entry;
  private final boolean interruptible;

  /**
   * What a synchronized method holds. Its key can be another thread's while that one is in
   * {@link Object#wait}, and that thread needs the monitor back to finish.
   */
  private final @Nullable Object monitor;

  private boolean interrupted;

  /** How long the entry has held a failure that its thread has not judged. */
  private long unjudgedFor;

  Sleep(MemoEntry entry, @Nullable Object monitor, boolean interruptible) {
    this.entry = entry;
    this.monitor = monitor;
    this.interruptible = interruptible;
  }

  /** Returns the outcome. A waiter that may not throw keeps its interrupt flag instead. */
  @Nullable
  Object untilDecided() throws InterruptedException {
    try {
      if (Thread.currentThread() instanceof ForkJoinWorkerThread) {
        blockInPool();
      } else {
        block();
      }
      if (interrupted && interruptible) {
        interrupted = false;
        throw new InterruptedException();
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    Object outcome = entry.outcome;
    return outcome instanceof Throwable ? Outcomes.ABANDONED : outcome;
  }

  /** Lets the pool start a spare thread, since the computation may need one of its tasks. */
  private void blockInPool() {
    try {
      ForkJoinPool.managedBlock(this);
    } catch (RejectedExecutionException | InterruptedException noSpareOrShuttingDown) {
      block();
    }
  }

  @Override
  public boolean isReleasable() {
    entry.catchUp();
    Object outcome = entry.outcome;
    boolean undecided = Outcomes.computingThread(outcome) != null
        || (outcome instanceof Throwable && unjudgedFor < FIRST_NAP);
    return !undecided || (interrupted && interruptible);
  }

  @Override
  public boolean block() {
    for (long nap = FIRST_NAP; !isReleasable(); nap = Math.min(2 * nap, LONGEST_NAP)) {
      boolean unjudged = entry.outcome instanceof Throwable;
      long start = System.nanoTime();
      if (monitor == null) {
        LockSupport.parkNanos(entry, nap);
      } else {
        napOn(monitor);
      }
      unjudgedFor += unjudged ? System.nanoTime() - start : 0;
      interrupted |= Thread.interrupted();
    }
    return true;
  }

  @SuppressWarnings("WaitNotInLoop") // The caller loops.
  private static void napOn(Object monitor) {
    long start = System.nanoTime();
    try {
      monitor.wait(MONITOR_NAP / MILLISECOND);
      if (System.nanoTime() - start < MONITOR_NAP) {
        monitor.notify(); // The notification was meant for the user's own code.
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
