package dev.curryleaf.support;

import dev.curryleaf.memo.MemoCycleException;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One thread's wait for another's computation, and the record of all such waits in every cache.
 *
 * <p>An entry names the thread computing it, and this class names the entry each thread waits for.
 * A wait that would close a cycle is refused. Waits begin one at a time, so a cycle found is one
 * that existed when the search began, and of two threads closing one the second sees it. Nothing is
 * recorded for a computation that nobody waits for, or once its waits are over.
 *
 * <p>Waiters are woken, but also look for themselves now and then: a thread that has run out of
 * stack can mark its entry failed, yet be unable to call anything.
 */
final class Waits {
  private static final Map<Thread, Waits> BY_THREAD = new ConcurrentHashMap<>();
  private static final Map<MemoEntry, Gate> GATES = new ConcurrentHashMap<>();
  private static final Object ONE_AT_A_TIME = new Object();
  private static final long FIRST_NAP_MILLIS = 100;
  private static final long LONGEST_NAP_MILLIS = 1000;
  private static final long MONITOR_NAP_MILLIS = 10;

  private static final class Gate extends CountDownLatch {
    int waiters;

    Gate() {
      super(1);
    }
  }

  private final Object method;
  private volatile @Nullable MemoEntry awaited;

  private Waits(Object method, MemoEntry awaited) {
    this.method = method;
    this.awaited = awaited;
  }

  /**
   * Waits until the entry's computation has ended, and returns its outcome.
   *
   * @param monitor what a synchronized method holds. Its key can be another thread's while that one
   *     is in {@link Object#wait}, and then needs the monitor back to finish.
   */
  static @Nullable Object await(
      MemoEntry entry,
      Contents contents,
      Object method,
      @Nullable Object monitor,
      boolean interruptible)
      throws InterruptedException {
    Thread self = Thread.currentThread();
    Waits wait = new Waits(method, entry);
    Gate gate = null;
    boolean counted = false;
    try {
      synchronized (ONE_AT_A_TIME) {
        wait.refuseCycle(self);
        BY_THREAD.put(self, wait);
        Gate fresh = new Gate();
        Gate known = GATES.putIfAbsent(entry, fresh);
        gate = known == null ? fresh : known;
        gate.waiters++;
      }
      contents.countWaiters(1);
      counted = true;
      return sleep(entry, gate, monitor, interruptible);
    } finally {
      // First what cannot fail, so that a record left behind is never taken for a wait.
      wait.awaited = null;
      synchronized (ONE_AT_A_TIME) {
        BY_THREAD.remove(self);
        if (gate != null && --gate.waiters == 0) {
          GATES.remove(entry);
        }
      }
      if (counted) {
        contents.countWaiters(-1);
      }
    }
  }

  /** Wakes those waiting for an entry whose outcome is decided. */
  static void wake(MemoEntry entry) {
    Gate gate = GATES.get(entry);
    if (gate != null) {
      gate.countDown();
    }
  }

  private static boolean isUndecided(@Nullable Object outcome) {
    return Outcomes.computingThread(outcome) != null || outcome instanceof Throwable;
  }

  private static @Nullable Object sleep(
      MemoEntry entry, Gate gate, @Nullable Object monitor, boolean interruptible)
      throws InterruptedException {
    boolean interrupted = false;
    try {
      for (long nap = FIRST_NAP_MILLIS; ; nap = Math.min(2 * nap, LONGEST_NAP_MILLIS)) {
        Object outcome = entry.outcome;
        if (!isUndecided(outcome)) {
          return outcome;
        }
        try {
          if (monitor != null) {
            napOn(monitor);
          } else if (gate.await(nap, TimeUnit.MILLISECONDS)) {
            return entry.outcome;
          }
        } catch (InterruptedException e) {
          if (interruptible) {
            throw e;
          }
          interrupted = true;
          continue;
        }
        if (outcome instanceof Throwable && entry.outcome == outcome) {
          // A whole nap has brought no verdict, so its thread could not give one.
          entry.outcome = Outcomes.ABANDONED;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @SuppressWarnings("WaitNotInLoop") // The caller loops.
  private static void napOn(Object monitor) throws InterruptedException {
    long start = System.nanoTime();
    monitor.wait(MONITOR_NAP_MILLIS);
    if (System.nanoTime() - start < TimeUnit.MILLISECONDS.toNanos(MONITOR_NAP_MILLIS)) {
      monitor.notify(); // The notification was meant for the user's own code.
    }
  }

  private void refuseCycle(Thread self) {
    Set<Object> methods = new LinkedHashSet<>();
    int threads = 0;
    for (Waits wait = this; wait != null; ) {
      MemoEntry entry = wait.awaited;
      Thread computing = entry == null ? null : Outcomes.computingThread(entry.outcome);
      if (computing == null) {
        return;
      }
      methods.add(wait.method);
      threads++;
      if (computing == self) {
        throw new MemoCycleException(describeCycle(methods, threads));
      }
      wait = BY_THREAD.get(computing);
    }
  }

  private String describeCycle(Set<Object> methods, int threads) {
    String across = threads == 1 ? "" : ", through " + threads + " threads waiting on " + methods;
    return method
        + " needs its own result for the key it is computing"
        + across
        + "; make the recursion end, or add what differs between the calls to the key";
  }
}
