package dev.curryleaf.support;

import dev.curryleaf.memo.MemoCycleException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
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
 * stack can mark its entry failed, yet be unable to call anything. They park directly, since a
 * latch initializes classes at its first contention, and an overflow there breaks every lock in the
 * JVM.
 */
final class Waits {
  private static final Object ONE_AT_A_TIME = new Object();

  // Both change only under that lock. Unlike a HashMap, they lose nothing if a resize is cut short.
  private static final Map<Thread, Waits> BY_THREAD = new ConcurrentHashMap<>();
  private static final Map<MemoEntry, Set<Thread>> SLEEPERS = new ConcurrentHashMap<>();

  private static final long MILLISECOND = 1_000_000;
  private static final long FIRST_NAP = 100 * MILLISECOND;
  private static final long LONGEST_NAP = 1000 * MILLISECOND;
  private static final long MONITOR_NAP = 10 * MILLISECOND;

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
    Set<Thread> sleepers = new HashSet<>();
    boolean counted = false;
    try {
      synchronized (ONE_AT_A_TIME) {
        wait.refuseCycle(self);
        BY_THREAD.put(self, wait);
        Set<Thread> known = SLEEPERS.putIfAbsent(entry, sleepers);
        sleepers = known == null ? sleepers : known;
        sleepers.add(self);
      }
      contents.countWaiters(1);
      counted = true;
      return sleep(entry, monitor, interruptible);
    } finally {
      // First what cannot fail, so that a record left behind is never taken for a wait.
      wait.awaited = null;
      synchronized (ONE_AT_A_TIME) {
        BY_THREAD.remove(self);
        sleepers.remove(self);
        if (sleepers.isEmpty() && SLEEPERS.get(entry) == sleepers) {
          SLEEPERS.remove(entry);
        }
      }
      if (counted) {
        contents.countWaiters(-1);
      }
    }
  }

  /** Wakes those waiting for an entry whose outcome is decided. */
  static void wake(MemoEntry entry) {
    if (SLEEPERS.containsKey(entry)) {
      synchronized (ONE_AT_A_TIME) {
        Set<Thread> sleepers = SLEEPERS.remove(entry);
        if (sleepers != null) {
          for (Thread sleeper : sleepers) {
            LockSupport.unpark(sleeper);
          }
        }
      }
    }
  }

  private static boolean isUndecided(@Nullable Object outcome) {
    return Outcomes.computingThread(outcome) != null || outcome instanceof Throwable;
  }

  private static @Nullable Object sleep(
      MemoEntry entry, @Nullable Object monitor, boolean interruptible)
      throws InterruptedException {
    boolean interrupted = false;
    try {
      long unjudgedFor = 0;
      for (long nap = FIRST_NAP; ; nap = Math.min(2 * nap, LONGEST_NAP)) {
        Object outcome = entry.outcome;
        if (!isUndecided(outcome)) {
          return outcome;
        }
        if (unjudgedFor >= FIRST_NAP) {
          return Outcomes.ABANDONED; // Its thread had no stack left for a verdict.
        }
        long start = System.nanoTime();
        if (monitor == null) {
          LockSupport.parkNanos(entry, nap);
        } else {
          napOn(monitor);
        }
        unjudgedFor += outcome instanceof Throwable ? System.nanoTime() - start : 0;
        interrupted |= Thread.interrupted();
        if (interrupted && interruptible) {
          interrupted = false;
          throw new InterruptedException();
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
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

  private void refuseCycle(Thread self) {
    // Not a set: hashing a record links code at first use, which a full stack could break for good.
    List<Object> methods = new ArrayList<>();
    for (Waits wait = this; wait != null; ) {
      MemoEntry entry = wait.awaited;
      Thread computing = entry == null ? null : Outcomes.computingThread(entry.outcome);
      if (computing == null) {
        return;
      }
      methods.add(wait.method);
      if (computing == self) {
        throw new MemoCycleException(describeCycle(methods));
      }
      wait = BY_THREAD.get(computing);
    }
  }

  private String describeCycle(List<Object> methods) {
    int threads = methods.size();
    String across = threads == 1
        ? ""
        : ", through " + threads + " threads waiting on " + new LinkedHashSet<>(methods);
    return method
        + " needs its own result for the key it is computing"
        + across
        + "; make the recursion end, or add what differs between the calls to the key";
  }
}
