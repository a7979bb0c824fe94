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
 */
final class Waits {
  private static final Object ONE_AT_A_TIME = new Object();

  // Both change only under that lock. Unlike a HashMap, they lose nothing if a resize is cut short.
  private static final Map<Thread, Waits> BY_THREAD = new ConcurrentHashMap<>();
  private static final Map<MemoEntry, Set<Thread>> SLEEPERS = new ConcurrentHashMap<>();

  private final Object method;
  private volatile @Nullable MemoEntry awaited;

  private Waits(Object method, MemoEntry awaited) {
    this.method = method;
    this.awaited = awaited;
  }

  /**
   * Waits until the entry's computation has ended, and returns its outcome.
   *
   * @param monitor what the caller holds if the method is synchronized
   */
  static @Nullable Object await(
      MemoEntry entry,
      Entries entries,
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
      entries.countWaiters(1);
      counted = true;
      entries.passLockOf(entry);
      return new Sleep(entry, monitor, interruptible).untilDecided();
    } finally {
      // A plain store comes first: if the stack overflows below, the record left is marked as over.
      wait.awaited = null;
      synchronized (ONE_AT_A_TIME) {
        BY_THREAD.remove(self);
        sleepers.remove(self);
        if (sleepers.isEmpty() && SLEEPERS.get(entry) == sleepers) {
          SLEEPERS.remove(entry);
        }
      }
      if (counted) {
        entries.countWaiters(-1);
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

  private void refuseCycle(Thread self) {
    // Not a set: hashing a record links code at first use, which a full stack could break for good.
    List<Object> methods = new ArrayList<>();
    for (Waits wait = this; wait != null; ) {
      MemoEntry entry = wait.awaited;
      if (entry == null) {
        return;
      }
      entry.catchUp();
      Thread computing = Outcomes.computingThread(entry.outcome);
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
