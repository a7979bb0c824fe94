package dev.curryleaf.support;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where a cache's results are: on the heap with its entries, or in the user's store. */
interface Storage extends Destination {
  int NO_EARLY_READ = -1;

  /** The entries that calls claim and wait for. */
  Entries calls();

  /** Sets the result of an entry from elsewhere than the entries, and returns whether it could. */
  boolean read(MemoEntry entry);

  /**
   * Returns {@link #NO_EARLY_READ}, or says that {@link #read} may come before the claim. The
   * number then changes whenever this JVM has stored a result for the entry's key.
   */
  default int earlyReadStamp(MemoEntry entry) {
    return NO_EARLY_READ;
  }

  /** Notes that this thread begins a computation, or has ended one. */
  default void noteComputing(boolean begins) {}

  /** Notes a call's use of a kept entry. If it has expired, drops it and returns false. */
  boolean use(MemoEntry entry);

  /** Ends an entry without keeping it. */
  void discard(MemoEntry entry, Object outcome);

  /** Sets the probe's result to the one kept for its key, and returns whether there is one. */
  boolean peek(MemoEntry probe);

  /** Forgets a key's result, and any computation of it that is under way. */
  void invalidate(MemoEntry probe);

  void invalidateIf(Predicate<MemoEntry> test);

  void clear();

  long size();

  /** Makes a new entry the one that calls wait for, whatever its key had. */
  default void takeKey(MemoEntry entry) {
    do {
      invalidate(entry);
    } while (calls().addIfAbsent(entry) != null);
  }

  /** Keeps a new entry, whose result is set, whatever its key had. */
  default void put(MemoEntry entry, @Nullable Object value, long lifetime) {
    takeKey(entry);
    keep(entry, value, lifetime);
  }

  @Override
  default void drop(MemoEntry entry) {
    discard(entry, Outcomes.SPENT);
  }

  @Override
  default void share(MemoEntry entry, SharedFuture future) {
    calls().share(entry, future);
  }

  @Override
  default void dropFailed(MemoEntry entry, Throwable failure) {
    drop(entry);
  }
}
