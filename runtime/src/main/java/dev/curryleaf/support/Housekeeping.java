package dev.curryleaf.support;

import dev.curryleaf.internal.concurrent.ShortLock;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Gets word to a cache's {@link Bounds} of each entry that is about to be kept or has died, one
 * thread at a time.
 *
 * <p>A thread that finds another at this work leaves a note and goes on, and the other sees to the
 * note before it returns. So misses do not queue here, unless they come faster than one thread can
 * evict, and the limits hold whenever no call is under way. While threads often meet here in a full
 * cache, they collect their new entries in {@link Batches}.
 */
final class Housekeeping extends ShortLock {
  /** With more notes than this, a thread waits for its turn instead of leaving another. */
  private static final int MAX_NOTES = 64;

  private static final int SWEEP_PER_LOCK = 1_024;

  /** Contention rises while more than one entry in so many finds the lock taken. */
  private static final int CLASH_WEIGHT = 32;

  /** Batches begin when contention reaches this, and end when it is back at 0. */
  private static final int MAX_CONTENTION = 1_024;

  private final Bounds bounds;
  private final AtomicReference<@Nullable Note> notes = new AtomicReference<>();
  private volatile @Nullable Batches batches;
  private int contention;

  /** Notes taken off a stack. If an error cuts their reading short, the next holder starts over. */
  private @Nullable Note unread;

  Housekeeping(Bounds bounds) {
    this.bounds = bounds;
  }

  /**
   * Makes room for an entry that is about to be kept. It must not be kept if this throws.
   *
   * @param replaced the entry for the same key that is about to die, whose room it takes
   */
  void admit(MemoEntry entry, @Nullable MemoEntry replaced, long now) {
    Batches open = batches;
    int waiting = open == null || replaced != null ? 0 : open.add((BoundedEntry) entry, now);
    if (open == null || waiting == 0) {
      submit((BoundedEntry) entry, (BoundedEntry) replaced, now);
    } else if (waiting >= Batches.BATCH_SIZE) {
      submitBatch(open, waiting == Batches.LANE_SIZE);
    }
  }

  /** Lets go of an entry that has died. */
  void forget(MemoEntry entry) {
    submit((BoundedEntry) entry, null, 0);
  }

  /** Lets go of what was learned from the keys so far. */
  void forgetHistory() {
    lock();
    try {
      bounds.forgetHistory();
    } finally {
      held = false;
    }
    readNotesLeftMeanwhile();
  }

  /** Drops every expired result, some at a time so that misses can get in between. */
  void catchUp(long now) {
    for (boolean more = true; more; ) {
      lock();
      try {
        readNotes();
        contention = 0;
        beginOrEndBatches();
        more = bounds.sweep(now, SWEEP_PER_LOCK);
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
      addContention(-1);
      update(entry, replaced, now);
      beginOrEndBatches();
    } finally {
      held = false;
    }
    readNotesLeftMeanwhile();
  }

  private void submitBatch(Batches open, boolean mustWait) {
    if (mustWait) {
      lock();
    } else if (!tryLock()) {
      return;
    }
    try {
      readNotes();
      unread = open.take(open.ownLane());
      // Each entry beyond a batch came after the lock was found taken.
      int clashes = Math.max(0, Note.count(unread) - Batches.BATCH_SIZE);
      addContention(CLASH_WEIGHT * clashes - Batches.BATCH_SIZE);
      readUnread();
      beginOrEndBatches();
    } finally {
      held = false;
    }
    readNotesLeftMeanwhile();
  }

  private boolean leaveNote(BoundedEntry entry, @Nullable BoundedEntry replaced, long now) {
    while (true) {
      Note top = notes.get();
      if (Note.count(top) >= MAX_NOTES) {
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
        beginOrEndBatches();
      } finally {
        held = false;
      }
    }
  }

  /** Must come before anything else sets {@link #unread}. */
  private void readNotes() {
    readUnread();
    if (notes.get() != null) {
      unread = notes.getAndSet(null);
      addContention(CLASH_WEIGHT * Note.count(unread));
      readUnread();
    }
  }

  private void readUnread() {
    if (unread != null) {
      for (Note note = unread; note != null; note = note.below) {
        update(note.entry, note.replaced, note.now);
      }
      unread = null;
    }
  }

  private void update(BoundedEntry entry, @Nullable BoundedEntry replaced, long now) {
    if (!bounds.update(entry, replaced, now)) {
      contention = 0; // Ends the batches, one of which may be keeping the dead entry in memory.
    }
  }

  private void addContention(int change) {
    contention = Math.max(0, Math.min(contention + change, MAX_CONTENTION));
  }

  private void beginOrEndBatches() {
    Batches open = batches;
    if (open == null) {
      if (contention == MAX_CONTENTION) {
        batches = bounds.newBatches();
      }
    } else if (contention == 0 || open.closed) {
      open.closed = true;
      for (int lane = 0; lane < open.lanes; lane++) {
        unread = open.take(lane);
        readUnread();
      }
      bounds.endBatches();
      batches = null;
    }
  }
}
