package dev.curryleaf.support;

import dev.curryleaf.internal.concurrent.Counters;
import org.jspecify.annotations.Nullable;

/**
 * Holds a cache to its maximum size and drops its expired results, for the one thread that has the
 * lock of {@link Housekeeping}.
 */
final class Bounds {
  /** How many due entries a new one pays for looking at. More than one, so the backlog shrinks. */
  private static final int SWEEP_PER_ENTRY = 16;

  private final Entries entries;
  private final @Nullable Eviction eviction;
  private final @Nullable ExpiryQueue deadlines;
  private final @Nullable Counters counters;

  Bounds(
      Entries entries,
      @Nullable Eviction eviction,
      @Nullable ExpiryQueue deadlines,
      @Nullable Counters counters) {
    this.entries = entries;
    this.eviction = eviction;
    this.deadlines = deadlines;
    this.counters = counters;
  }

  /**
   * Makes room for a live entry, or lets go of a dead one. It goes by the entry's state now, so
   * calls may come in any order, or twice.
   *
   * @param replaced the entry for the same key that is about to die, whose room it takes
   * @return false if the entry died before eviction knew of it
   */
  boolean update(BoundedEntry entry, @Nullable BoundedEntry replaced, long now) {
    Object outcome = entry.outcome;
    if (outcome != Outcomes.KEPT && !Outcomes.isUnderWay(outcome)) {
      boolean known = eviction != null && eviction.holds(entry);
      remove(entry);
      return known;
    }
    if (deadlines != null) {
      sweep(now, SWEEP_PER_ENTRY);
      deadlines.add((ExpiringEntry) entry);
    }
    if (eviction == null || eviction.holds(entry)) {
      return true;
    }
    if (replaced != null && eviction.holds(replaced)) {
      eviction.addBeside(replaced, entry);
    } else {
      makeRoom(eviction, 1);
      eviction.add(entry);
    }
    return true;
  }

  /** Drops expired results, and returns whether it stopped for the limit. */
  boolean sweep(long now, int limit) {
    for (int seen = 0; seen < limit; seen++) {
      ExpiringEntry due = deadlines == null ? null : deadlines.firstDue(now);
      if (deadlines == null || due == null) {
        return false;
      }
      if (due.deadline - now <= 0) {
        evict(due);
      } else {
        deadlines.reschedule(due);
      }
    }
    return true;
  }

  /** Makes batches and sets their room aside, if the cache is full and can spare it. */
  @Nullable
  Batches newBatches() {
    if (eviction == null || eviction.spare() > 0 || !Batches.suit(eviction.maxSize)) {
      return null;
    }
    Batches batches = new Batches(eviction.maxSize);
    makeRoom(eviction, batches.room());
    eviction.setAside(batches.room());
    return batches;
  }

  /** Takes back the room that batches had. */
  void endBatches() {
    if (eviction != null) {
      eviction.setAside(0);
    }
  }

  /** Lets go of what was learned from the keys so far. */
  void forgetHistory() {
    if (eviction != null) {
      eviction.forgetGhosts();
    }
  }

  private void makeRoom(Eviction policy, int places) {
    while (policy.spare() < places) {
      evict(policy.victim());
    }
  }

  private void evict(BoundedEntry entry) {
    if (entries.evict(entry) && counters != null) {
      counters.eviction();
    }
    remove(entry);
  }

  private void remove(BoundedEntry entry) {
    if (eviction != null) {
      eviction.remove(entry);
    }
    if (deadlines != null) {
      deadlines.remove((ExpiringEntry) entry);
    }
  }
}
