package dev.curryleaf.support;

import dev.curryleaf.internal.concurrent.Counters;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Keeps results in their entries, and tells {@link Housekeeping} of each that comes or goes. */
final class HeapStorage implements Storage {
  private final Entries entries;
  private final @Nullable Expiry expiry;
  private final @Nullable Housekeeping housekeeping;
  private final @Nullable RecursionWatch recursion;
  private final @Nullable Counters counters;

  /**
   * Whether {@link #recursion} has anything to learn. Asking it at every miss would be slow under
   * threads, since in memory it lies beside what eviction keeps changing.
   */
  private boolean watching = true;

  /** Creates a storage with no limits. */
  HeapStorage(Table table) {
    this(new Entries(table), null, null, null, null);
  }

  HeapStorage(
      Entries entries,
      @Nullable Expiry expiry,
      @Nullable Housekeeping housekeeping,
      @Nullable RecursionWatch recursion,
      @Nullable Counters counters) {
    this.entries = entries;
    this.expiry = expiry;
    this.housekeeping = housekeeping;
    this.recursion = recursion;
    this.counters = counters;
  }

  @Override
  public Entries calls() {
    return entries;
  }

  @Override
  public boolean read(MemoEntry entry) {
    return false;
  }

  @Override
  public boolean use(MemoEntry entry) {
    if (entry.use(expiry)) {
      return true;
    }
    if (entries.evict(entry) && counters != null) {
      counters.eviction();
    }
    forget(entry);
    return false;
  }

  @Override
  public void keep(MemoEntry entry, @Nullable Object value, long lifetime) {
    admit(entry, null, lifetime);
    if (!entries.keep(entry)) {
      forget(entry);
    }
  }

  /** As {@link #keep}, for an entry in no table. Either way the old entry is dead afterwards. */
  boolean keepInPlaceOf(MemoEntry old, MemoEntry entry, long lifetime) {
    admit(entry, old, lifetime);
    boolean kept = false;
    try {
      kept = entries.keepInPlaceOf(old, entry);
    } finally {
      if (!kept) {
        entries.invalidate(old);
      }
      forget(old);
    }
    entries.wakeWaiters(entry);
    return kept;
  }

  /** Replaces in one step, so that no call in between finds the key missing. */
  @Override
  public void put(MemoEntry entry, @Nullable Object value, long lifetime) {
    while (Outcomes.isLive(entry)) {
      MemoEntry old = entries.addIfAbsent(entry);
      if (old == null) {
        keep(entry, value, lifetime);
        return;
      }
      if (keepInPlaceOf(old, entry, lifetime)) {
        return;
      }
    }
    invalidate(entry); // It was evicted on its way in. The older result must go all the same.
  }

  @Override
  public void discard(MemoEntry entry, Object outcome) {
    entries.discard(entry, outcome);
    forget(entry);
  }

  @Override
  public boolean peek(MemoEntry probe) {
    MemoEntry seen = null;
    // An entry that is not kept may have been replaced just now, so look the key up once more.
    for (MemoEntry found; (found = entries.find(probe)) != null; seen = found) {
      if (found.outcome == Outcomes.KEPT) {
        probe.setResult(found.box());
        return expiry == null || ((ExpiringEntry) found).deadline - expiry.now() > 0;
      }
      if (found == seen) {
        break;
      }
    }
    return false;
  }

  @Override
  public void invalidate(MemoEntry probe) {
    MemoEntry killed = entries.invalidateKey(probe);
    if (killed != null) {
      forget(killed);
    }
  }

  /** Kills this very entry, and leaves a newer one for its key alone. */
  void invalidateEntry(MemoEntry entry) {
    entries.invalidate(entry);
    forget(entry);
  }

  @Override
  public void invalidateIf(Predicate<MemoEntry> test) {
    for (MemoEntry entry : new InvalidationByTest(entries).invalidateIf(test)) {
      forget(entry);
    }
  }

  @Override
  public void clear() {
    for (MemoEntry entry : entries.clear()) {
      forget(entry);
    }
    if (housekeeping != null) {
      housekeeping.forgetHistory();
      watching = true;
    }
  }

  @Override
  public long size() {
    if (housekeeping != null) {
      housekeeping.catchUp(expiry == null ? 0 : expiry.now());
    }
    return entries.countKept();
  }

  @Override
  public void noteComputing(boolean begins) {
    if (recursion != null && watching && !recursion.noteComputing(begins)) {
      watching = false;
    }
  }

  private void admit(MemoEntry entry, @Nullable MemoEntry replaced, long lifetime) {
    long now = 0;
    if (expiry != null) {
      now = expiry.now();
      expiry.start((ExpiringEntry) entry, now, lifetime);
    }
    if (housekeeping != null) {
      housekeeping.admit(entry, replaced, now);
    }
  }

  private void forget(MemoEntry entry) {
    if (housekeeping != null) {
      housekeeping.forget(entry);
    }
  }
}
