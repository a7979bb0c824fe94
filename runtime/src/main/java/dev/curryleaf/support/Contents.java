package dev.curryleaf.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The entries of one cache: keeps the table, eviction and expiry in step, under this object's
 * monitor. The table has at most one {@linkplain Outcomes live} entry for a key.
 *
 * <p>The monitor is never held while user code runs (the method, a key's methods, a clock, a store)
 * or while a thread waits. It is a monitor because the JVM releases those even on a stack overflow.
 *
 * <p>Any call can throw {@link StackOverflowError} or {@link OutOfMemoryError}, so steps come in an
 * order that can stop anywhere. An entry is linked before it is kept, and dies before it is
 * unlinked. The worst left behind is a dead entry, which every part skips and in time discards.
 */
final class Contents {
  private final Table table;
  private final @Nullable Eviction eviction;
  private final @Nullable Expiry expiry;
  private long size;
  private long evictions;
  private int waiters;

  Contents(Table table, @Nullable Eviction eviction, @Nullable Expiry expiry) {
    this.table = table;
    this.eviction = eviction;
    this.expiry = expiry;
  }

  /** Adds the entry and returns null, or returns the entry that was live for its key. */
  @Nullable
  MemoEntry addIfAbsent(MemoEntry entry) {
    while (true) {
      MemoNode occupant;
      synchronized (this) {
        occupant = table.get(entry.hash);
        if (occupant == Table.NONE) {
          table.add(entry);
          return null;
        }
        if (occupant instanceof MemoEntry other && !Outcomes.isLive(other)) {
          table.replace(other, entry);
          return null;
        }
      }
      @Nullable Object[] key = entry.arguments();
      if (occupant instanceof Collisions group) {
        Collisions.Plan plan = group.plan(entry, key);
        if (plan.existing != null || apply(group, plan, entry)) {
          return plan.existing;
        }
      } else if (occupant instanceof MemoEntry other) {
        @Nullable Object[] otherKey = other.arguments();
        if (Arrays.deepEquals(key, otherKey)) {
          return other;
        }
        makeGroup(other, Collisions.pathTo(other, otherKey, 0));
      }
    }
  }

  private synchronized boolean apply(Collisions group, Collisions.Plan plan, MemoEntry entry) {
    return table.get(entry.hash) == group && group.apply(plan, entry);
  }

  private synchronized void makeGroup(MemoEntry first, MemoNode group) {
    if (table.get(first.hash) == first) {
      table.replace(first, group);
    }
  }

  /**
   * Keeps a finished entry's result, making room first, unless the entry was invalidated. If this
   * throws, the result is not kept.
   */
  void keep(MemoEntry entry) {
    boolean awaited;
    long now = expiry == null ? 0 : expiry.now();
    synchronized (this) {
      Object outcome = entry.outcome;
      if (outcome instanceof Thread || outcome instanceof SharedFuture) {
        if (expiry != null || eviction != null) {
          admit((BoundedEntry) entry, now);
        }
        Outcomes.set(entry, Outcomes.KEPT);
        size++;
      } else if (outcome instanceof Outcomes.Orphan) {
        entry.outcome = Outcomes.SPENT;
      }
      awaited = waiters > 0;
    }
    if (awaited) {
      try {
        Waits.wake(entry);
      } catch (Throwable exhausted) {
        // Waiters will notice by themselves, and a kept entry must not be failed.
        return;
      }
    }
  }

  private void admit(BoundedEntry entry, long now) {
    if (expiry != null) {
      dropExpired(expiry, now);
      expiry.add((ExpiringEntry) entry, now);
    }
    if (eviction != null) {
      while (eviction.isFull()) {
        evict(eviction.victim());
      }
      eviction.add(entry);
    }
  }

  /** Lets new calls join a pending future. */
  void share(MemoEntry entry, SharedFuture future) {
    boolean awaited;
    synchronized (this) {
      entry.outcome = entry.outcome instanceof Thread ? future : Outcomes.SPENT;
      awaited = waiters > 0;
    }
    if (awaited) {
      Waits.wake(entry);
    }
  }

  /** Ends an entry without keeping it. */
  void discard(MemoEntry entry, Object outcome) {
    boolean awaited;
    synchronized (this) {
      if (entry.outcome == Outcomes.KEPT) {
        size--;
      }
      entry.outcome = outcome;
      unlink(entry);
      awaited = waiters > 0;
    }
    if (awaited) {
      Waits.wake(entry);
    }
  }

  /** Drops an entry that a call found expired. */
  synchronized void expire(MemoEntry entry) {
    if (entry.outcome == Outcomes.KEPT) {
      evict(entry);
    }
  }

  /** Kills the live entry that has the probe's key, whether or not it is finished. */
  void invalidate(MemoEntry probe) {
    @Nullable Object[] key = probe.arguments();
    MemoNode node;
    synchronized (this) {
      node = table.get(probe.hash);
    }
    for (Object argument : key) {
      node = node.narrow(argument);
    }
    if (node instanceof MemoEntry entry && Arrays.deepEquals(key, entry.arguments())) {
      synchronized (this) {
        kill(entry);
        unlink(entry);
      }
    }
  }

  synchronized void clear() {
    for (@Nullable MemoNode[] page : table.all()) {
      for (MemoNode node : page) {
        if (node instanceof MemoEntry entry) {
          kill(entry);
        } else if (node instanceof Collisions group) {
          List<MemoEntry> entries = new ArrayList<>();
          group.listEntries(entries);
          for (MemoEntry entry : entries) {
            kill(entry);
          }
        }
      }
    }
    table.empty();
    if (eviction != null) {
      eviction.clear();
    }
    if (expiry != null) {
      expiry.clear();
    }
  }

  long size() {
    long now = expiry == null ? 0 : expiry.now();
    synchronized (this) {
      if (expiry != null) {
        dropExpired(expiry, now);
      }
      return size;
    }
  }

  synchronized long evictions() {
    return evictions;
  }

  /**
   * A waiter counts itself in before it last reads the outcome. So whoever ends the computation
   * either sees the count, or has set an outcome that the waiter will see.
   */
  synchronized void countWaiters(int change) {
    waiters += change;
  }

  private void dropExpired(Expiry schedule, long now) {
    for (MemoEntry due = schedule.due(now); due != null; due = schedule.due(now)) {
      evict(due);
    }
  }

  private void evict(MemoEntry entry) {
    if (entry.outcome == Outcomes.KEPT) {
      kill(entry);
      evictions++;
    }
    unlink(entry);
  }

  private void kill(MemoEntry entry) {
    Object outcome = entry.outcome;
    if (outcome == Outcomes.KEPT) {
      Outcomes.set(entry, Outcomes.SPENT);
      size--;
    } else if (outcome instanceof Thread computing) {
      Outcomes.orphan(entry, computing);
    } else if (outcome instanceof SharedFuture) {
      entry.outcome = Outcomes.SPENT;
    }
  }

  /** Takes a dead entry out of whichever parts still have it. */
  private void unlink(MemoEntry entry) {
    if (eviction != null) {
      eviction.remove((BoundedEntry) entry);
    }
    if (expiry != null) {
      expiry.remove((ExpiringEntry) entry);
    }
    MemoNode node = table.get(entry.hash);
    if (node == entry) {
      table.replace(entry, null);
    } else if (node instanceof Collisions group) {
      table.replace(group, group.afterDeath());
    }
  }
}
