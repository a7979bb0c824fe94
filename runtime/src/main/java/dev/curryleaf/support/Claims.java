package dev.curryleaf.support;

import dev.curryleaf.internal.concurrent.Counters;
import org.jspecify.annotations.Nullable;

/** Decides which caller computes a key, and gives the others that caller's result or failure. */
final class Claims {
  /** Names the method in messages. */
  private final Object method;

  private final Storage storage;
  private final @Nullable Counters counters;

  Claims(Object method, Storage storage, @Nullable Counters counters) {
    this.method = method;
    this.storage = storage;
    this.counters = counters;
  }

  /**
   * See {@link MemoCache#claim(MemoEntry)}. It throws checked exceptions without declaring them.
   */
  boolean claim(MemoEntry entry, @Nullable Object monitor, boolean interruptible) {
    int stamp = storage.earlyReadStamp(entry);
    if (stamp != Storage.NO_EARLY_READ && storage.read(entry)) {
      countHit();
      return false;
    }
    return claimOrJoin(entry, stamp, monitor, interruptible);
  }

  private boolean claimOrJoin(
      MemoEntry entry, int stamp, @Nullable Object monitor, boolean interruptible) {
    Entries calls = storage.calls();
    Outcomes.set(entry, Thread.currentThread());
    try {
      for (MemoEntry other; (other = calls.addIfAbsent(entry)) != null; ) {
        MemoEntry source = other.outcome == Outcomes.OUTDATED ? other.successor() : other;
        if (source != null && join(source, calls, monitor, interruptible)) {
          countHit();
          entry.setResult(source.box());
          return false;
        }
      }
      boolean knownMiss = stamp != Storage.NO_EARLY_READ && stamp == storage.earlyReadStamp(entry);
      if (!knownMiss && storage.read(entry)) {
        countHit();
        storage.drop(entry);
        return false;
      }
      countMiss();
      return true;
    } catch (Throwable failure) {
      entry.outcome = failure;
      fail(entry);
      throw Claims.<RuntimeException>undeclared(failure);
    }
  }

  /** Lets the caller compute an entry that no other call will ever see. */
  void claimUncached(MemoEntry entry) {
    Outcomes.set(entry, new Outcomes.Orphan(Thread.currentThread()));
    countMiss();
  }

  /** Ends a computation whose outcome is what it threw. */
  void fail(MemoEntry entry) {
    try {
      Object verdict =
          entry.outcome instanceof Throwable thrown ? Outcomes.verdict(thrown) : Outcomes.ABANDONED;
      storage.discard(entry, verdict);
    } catch (Throwable exhausted) {
      // The key is free and waiters will notice. The caller is owed the method's own failure.
      return;
    }
  }

  /** Returns whether the other entry has a result for this call. If not, look the key up again. */
  private boolean join(
      MemoEntry other, Entries calls, @Nullable Object monitor, boolean interruptible)
      throws Throwable {
    if (other.outcome instanceof SharedFuture pending) {
      pending.catchUp();
    }
    Object outcome = other.outcome;
    if (outcome instanceof Thread) {
      outcome = Waits.await(other, calls, method, monitor, interruptible);
      if (outcome instanceof Outcomes.Failure failure) {
        countHit();
        throw failure.thrown;
      }
      return Outcomes.hasResult(outcome);
    }
    return outcome == Outcomes.KEPT ? storage.use(other) : outcome instanceof SharedFuture;
  }

  private void countHit() {
    if (counters != null) {
      counters.hit();
    }
  }

  private void countMiss() {
    if (counters != null) {
      counters.miss();
    }
  }

  /** Throws what the method threw in another thread, and so declares. */
  @SuppressWarnings("unchecked")
  private static <X extends Throwable> AssertionError undeclared(Throwable thrown) throws X {
    throw (X) thrown;
  }
}
