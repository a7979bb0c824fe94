package dev.curryleaf.support;

import dev.curryleaf.internal.concurrent.Counters;
import dev.curryleaf.internal.concurrent.ShortLock;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Holds a cache to its maximum size and drops its expired results. It is told of each entry that is
 * about to be kept or has died, and evicts as a part of that call.
 *
 * <p>One thread at a time does this work. A thread that finds another at it leaves a note and goes
 * on, and the other sees to the note before it returns. So misses do not queue here, unless they
 * come faster than one thread can evict, and the limits hold whenever no call is under way.
 */
final class Housekeeping extends ShortLock {
  /** With more notes than this, a thread waits for its turn instead of leaving another. */
  private static final int MAX_NOTES = 64;

  /** How many due entries a new one pays for looking at. More than one, so the backlog shrinks. */
  private static final int SWEEP_PER_ENTRY = 16;

  private static final int SWEEP_PER_LOCK = 1_024;

  /** The arguments of a call to {@link #update}, in a stack. */
  private static final class Note {
    final BoundedEntry entry;
    final @Nullable BoundedEntry replaced;
    final long now;
    final @Nullable Note below;
    final int height;

    Note(BoundedEntry entry, @Nullable BoundedEntry replaced, long now, @Nullable Note below) {
      this.entry = entry;
      this.replaced = replaced;
      this.now = now;
      this.below = below;
      this.height = below == null ? 1 : below.height + 1;
    }
  }

  private final Entries entries;
  private final @Nullable Eviction eviction;
  private final @Nullable ExpiryQueue deadlines;
  private final @Nullable Counters counters;
  private final AtomicReference<@Nullable Note> notes = new AtomicReference<>();

  /** Notes taken off the stack. If an error cuts their reading short, the next holder goes on. */
  private @Nullable Note unread;

  Housekeeping(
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
   * Makes room for an entry that is about to be kept. It must not be kept if this throws.
   *
   * @param replaced the entry for the same key that is about to die, whose room it takes
   */
  void admit(MemoEntry entry, @Nullable MemoEntry replaced, long now) {
    submit((BoundedEntry) entry, (BoundedEntry) replaced, now);
  }

  /** Lets go of an entry that has died. */
  void forget(MemoEntry entry) {
    submit((BoundedEntry) entry, null, 0);
  }

  /** Lets go of what was learned from the keys so far. */
  void forgetHistory() {
    if (eviction != null) {
      lock();
      try {
        eviction.forgetGhosts();
      } finally {
        held = false;
      }
      readNotesLeftMeanwhile();
    }
  }

  /** Tells eviction that this thread begins a computation, or has ended one. */
  void noteComputing(boolean begins) {
    if (eviction != null) {
      eviction.noteComputing(begins);
    }
  }

  /** Drops every expired result, a batch at a time so that misses can get in between. */
  void catchUp(long now) {
    for (boolean more = true; more; ) {
      lock();
      try {
        readNotes();
        more = sweep(now, SWEEP_PER_LOCK);
      } finally {
        held = false;
      }
      readNotesLeftMeanwhile();
    }
  }

  private void submit(BoundedEntry entry, @Nullable BoundedEntry replaced, long now) {
    if (!tryLock()) {
      if (leaveNote(entry, replaced, now)) {
        readNotesLeftMeanwhile();
        return;
      }
      lock();
    }
    try {
      readNotes();
      update(entry, replaced, now);
    } finally {
      held = false;
    }
    readNotesLeftMeanwhile();
  }

  private boolean leaveNote(BoundedEntry entry, @Nullable BoundedEntry replaced, long now) {
    while (true) {
      Note top = notes.get();
      if (top != null && top.height >= MAX_NOTES) {
        return false;
      }
      if (notes.compareAndSet(top, new Note(entry, replaced, now, top))) {
        return true;
      }
    }
  }

  /** Every holder looks again after unlocking, so a note is never left with nobody to read it. */
  private void readNotesLeftMeanwhile() {
    while (notes.get() != null && tryLock()) {
      try {
        readNotes();
      } finally {
        held = false;
      }
    }
  }

  private void readNotes() {
    if (unread == null && notes.get() != null) {
      unread = notes.getAndSet(null);
    }
    for (Note note = unread; note != null; note = unread) {
      update(note.entry, note.replaced, note.now);
      unread = note.below;
    }
  }

  /** Goes by the entry's state now, so notes may be read in any order, or twice. */
  private void update(BoundedEntry entry, @Nullable BoundedEntry replaced, long now) {
    Object outcome = entry.outcome;
    if (outcome != Outcomes.KEPT && !Outcomes.isUnderWay(outcome)) {
      remove(entry);
      return;
    }
    if (deadlines != null) {
      sweep(now, SWEEP_PER_ENTRY);
      deadlines.add((ExpiringEntry) entry);
    }
    if (eviction == null || eviction.holds(entry)) {
      return;
    }
    if (replaced != null && eviction.holds(replaced)) {
      eviction.replace(replaced, entry);
    } else {
      while (eviction.isFull()) {
        evict(eviction.victim());
      }
      eviction.add(entry);
    }
  }

  /** Returns whether it stopped for the limit. */
  private boolean sweep(long now, int limit) {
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
