package dev.curryleaf.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The entries of one cache, by key. It changes their {@linkplain Outcomes states}, each under its
 * shard's lock, so that the table has at most one live entry for a key.
 *
 * <p>No lock is held while user code runs, such as a key's {@code equals}, or while a thread waits.
 *
 * <p>Any call can throw {@link StackOverflowError} or {@link OutOfMemoryError}, so steps come in an
 * order that can stop anywhere: an entry dies before it leaves the table. The worst left behind is
 * a dead entry, which every part skips and in time discards.
 */
final class Entries {
  final Table table;
  final Arrivals arrivals = new Arrivals();
  private volatile int waiters;

  Entries(Table table) {
    this.table = table;
  }

  /** Adds the entry and returns null, or returns the entry that was live for its key. */
  @Nullable
  MemoEntry addIfAbsent(MemoEntry entry) {
    while (true) {
      MemoNode occupant;
      Shard shard = table.lock(entry.hash);
      try {
        occupant = table.get(entry.hash);
        if (occupant == MemoNode.NONE && table.makeRoom(shard)) {
          arrivals.note(entry);
          table.add(shard, entry);
          return null;
        }
        if (occupant instanceof MemoEntry other && !Outcomes.isLive(other)) {
          arrivals.note(entry);
          table.replace(shard, other, entry);
          return null;
        }
      } finally {
        try {
          shard.unlockQuickly();
        } catch (Throwable exhausted) {
          shard.held = false;
        }
      }
      if (occupant instanceof Collisions group) {
        Collisions.Plan plan = group.plan(entry, entry.arguments());
        if (plan.existing != null || addToGroup(group, plan, entry)) {
          return plan.existing;
        }
      } else if (occupant instanceof MemoEntry other) {
        @Nullable Object[] otherKey = other.arguments();
        if (Arrays.deepEquals(entry.arguments(), otherKey)) {
          return other;
        }
        makeGroup(other, Collisions.pathTo(other, otherKey, 0));
      }
    }
  }

  private boolean addToGroup(Collisions group, Collisions.Plan plan, MemoEntry entry) {
    Shard shard = table.lock(entry.hash);
    try {
      if (table.get(entry.hash) != group || !group.apply(plan, entry)) {
        return false;
      }
      arrivals.note(entry);
      return true;
    } finally {
      shard.held = false;
    }
  }

  private void makeGroup(MemoEntry first, MemoNode group) {
    Shard shard = table.lock(first.hash);
    try {
      if (table.get(first.hash) == first) {
        table.replace(shard, first, group);
      }
    } finally {
      shard.held = false;
    }
  }

  /** Returns the entry, live or not, that the table has for the probe's key. */
  @Nullable
  MemoEntry find(MemoEntry probe) {
    MemoNode node;
    Shard shard = table.lock(probe.hash);
    try {
      node = table.get(probe.hash);
    } finally {
      shard.held = false;
    }
    @Nullable Object[] key = probe.arguments();
    for (Object argument : key) {
      node = node.narrow(argument);
    }
    return node instanceof MemoEntry entry && Arrays.deepEquals(key, entry.arguments())
        ? entry
        : null;
  }

  /**
   * Serves a finished entry's result to new calls, and returns true, unless the entry was
   * invalidated. If this throws, the result is not kept.
   */
  boolean keep(MemoEntry entry) {
    boolean kept;
    boolean awaited;
    Shard shard = table.lock(entry.hash);
    try {
      kept = Outcomes.isUnderWay(entry.outcome);
      if (kept) {
        Outcomes.set(entry, Outcomes.KEPT);
        shard.kept++;
      } else if (entry.outcome instanceof Outcomes.Orphan) {
        entry.outcome = Outcomes.SPENT;
      }
      awaited = waiters > 0;
    } finally {
      try {
        shard.unlockQuickly();
      } catch (Throwable exhausted) {
        shard.held = false;
      }
    }
    if (awaited) {
      try {
        Waits.wake(entry);
      } catch (Throwable exhausted) {
        // Waiters will notice by themselves, and a kept entry must not be failed.
        return kept;
      }
    }
    return kept;
  }

  /**
   * Keeps a finished entry that is in no table in the place of another for the same key, in one
   * step. Returns false if either has been invalidated.
   */
  boolean keepInPlaceOf(MemoEntry old, MemoEntry entry) {
    while (true) {
      MemoNode node = table.get(old.hash);
      Collisions.Plan plan =
          node instanceof Collisions group ? group.plan(entry, entry.arguments()) : null;
      Shard shard = table.lock(old.hash);
      try {
        if (!Outcomes.isLive(old) || !Outcomes.isUnderWay(entry.outcome)) {
          return false;
        }
        if (table.get(old.hash) != node) {
          continue;
        }
        if (node != old && (plan == null || plan.existing != old)) {
          return false; // The key has changed since it was stored, and cannot be found.
        }
        arrivals.note(entry);
        if (old.successor() != entry) {
          stopComputing(old);
        }
        if (plan == null) {
          table.replace(shard, old, entry);
        } else if (!((Collisions) node).apply(plan, entry)) {
          continue;
        }
        // No call from here on: an overflow would leave the count wrong for good.
        Object was = old.outcome;
        entry.outcome = Outcomes.KEPT;
        shard.kept += was == Outcomes.KEPT ? 0 : 1;
        if (was == Outcomes.KEPT || was == Outcomes.OUTDATED) {
          old.outcome = Outcomes.SPENT;
        }
        return true;
      } finally {
        shard.held = false;
      }
    }
  }

  /** Lets new calls join a future, unless it has completed already. */
  void share(MemoEntry entry, SharedFuture future) {
    Shard shard = table.lock(entry.hash);
    try {
      Object outcome = entry.outcome;
      if (Outcomes.computingThread(outcome) != null) {
        entry.outcome = outcome instanceof Thread ? future : Outcomes.SPENT;
      }
    } finally {
      shard.held = false;
    }
    wakeWaiters(entry);
  }

  /** Ends an entry without keeping it. */
  void discard(MemoEntry entry, Object outcome) {
    Shard shard = table.lock(entry.hash);
    try {
      if (entry.outcome == Outcomes.KEPT) {
        shard.kept--;
      }
      entry.outcome = outcome;
      unlink(shard, entry);
    } finally {
      shard.held = false;
    }
    wakeWaiters(entry);
  }

  /** Drops an entry for its size or age, but not its refresh. Returns whether it had a result. */
  boolean evict(MemoEntry entry) {
    Shard shard = table.lock(entry.hash);
    try {
      Object outcome = entry.outcome;
      boolean counts = outcome == Outcomes.KEPT || Outcomes.isUnderWay(outcome);
      if (outcome == Outcomes.KEPT && entry.successor() != null) {
        entry.outcome = Outcomes.OUTDATED;
        shard.kept--;
      } else if (outcome != Outcomes.OUTDATED) {
        kill(shard, entry);
        unlink(shard, entry);
      }
      return counts;
    } finally {
      try {
        shard.unlockQuickly();
      } catch (Throwable exhausted) {
        shard.held = false;
      }
    }
  }

  /** Kills an entry and its refresh, finished or not. Returns whether it was live. */
  boolean invalidate(MemoEntry entry) {
    Shard shard = table.lock(entry.hash);
    try {
      boolean live = Outcomes.isLive(entry);
      kill(shard, entry);
      unlink(shard, entry);
      return live;
    } finally {
      shard.held = false;
    }
  }

  /** Kills whichever entry is live for the probe's key, and returns it. */
  @Nullable
  MemoEntry invalidateKey(MemoEntry probe) {
    MemoEntry dead = null;
    while (true) {
      MemoEntry entry = find(probe);
      if (entry == null || entry == dead) {
        return null;
      }
      if (invalidate(entry)) {
        return entry;
      }
      dead = entry; // A refresh that began earlier may have just replaced it, so look again.
    }
  }

  /** Ties a refresh to the entry that it is to replace, unless that is dead or has one running. */
  boolean beginRefresh(RefreshingEntry old, MemoEntry successor) {
    Shard shard = table.lock(old.hash);
    try {
      if (old.outcome != Outcomes.KEPT || old.successor != null) {
        return false;
      }
      successor.outcome = Thread.currentThread();
      old.successor = successor;
      return true;
    } finally {
      shard.held = false;
    }
  }

  /** Unties a refresh that has ended, in whatever way. */
  void endRefresh(RefreshingEntry old) {
    Shard shard = table.lock(old.hash);
    try {
      old.successor = null;
      if (old.outcome == Outcomes.OUTDATED) {
        old.outcome = Outcomes.SPENT;
        unlink(shard, old);
      }
    } finally {
      shard.held = false;
    }
  }

  /**
   * Kills every entry, and returns them. It does so in one step: otherwise a recursive method could
   * compute a key that is gone already from one that is yet to go, and that result would stay.
   */
  List<MemoEntry> clear() {
    List<MemoEntry> all = new ArrayList<>();
    table.withAllLocked(shards -> {
      for (Shard shard : shards) {
        int from = all.size();
        table.listEntries(shard, all);
        for (int i = from; i < all.size(); i++) {
          kill(shard, all.get(i));
        }
        table.empty(shard);
      }
    });
    return all;
  }

  long countKept() {
    long[] kept = {0};
    table.forEachShard(shard -> kept[0] += shard.kept);
    return kept[0];
  }

  /**
   * A waiter counts itself in and then calls this, before it last reads the outcome. So whoever
   * ends the computation under that lock either sees the count, or has set an outcome that is seen.
   */
  void passLockOf(MemoEntry entry) {
    table.lock(entry.hash).held = false;
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only this method writes it.
  synchronized void countWaiters(int change) {
    waiters += change;
  }

  void wakeWaiters(MemoEntry entry) {
    if (waiters > 0) {
      Waits.wake(entry);
    }
  }

  /** Also kills the entry's refresh. */
  static void kill(Shard shard, MemoEntry entry) {
    stopComputing(entry);
    Object outcome = entry.outcome;
    if (outcome == Outcomes.KEPT || outcome == Outcomes.OUTDATED) {
      Outcomes.set(entry, Outcomes.SPENT);
      shard.kept -= outcome == Outcomes.KEPT ? 1 : 0;
    }
  }

  /** Sees to it that neither the entry's computation nor its refresh will be kept. */
  private static void stopComputing(MemoEntry entry) {
    MemoEntry successor = entry.successor();
    if (successor != null) {
      stopComputing(successor);
    }
    Object outcome = entry.outcome;
    if (outcome instanceof Thread computing) {
      Outcomes.orphan(entry, computing);
    } else if (outcome instanceof SharedFuture) {
      entry.outcome = Outcomes.SPENT;
    }
  }

  /** Takes a dead entry out of the table, if it is there. */
  void unlink(Shard shard, MemoEntry entry) {
    MemoNode node = table.get(entry.hash);
    if (node == entry) {
      table.replace(shard, entry, null);
    } else if (node instanceof Collisions group) {
      table.replace(shard, group, group.afterDeath());
    }
  }
}
