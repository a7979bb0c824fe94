package dev.curryleaf.support;

import static dev.curryleaf.internal.registry.Limits.UNSET;

import dev.curryleaf.internal.registry.Limits;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A cache's clock, and the rules for when a result expires or is due for a refresh. Reading the
 * clock may run user code, so no lock may be held.
 *
 * <p>Times are only ever subtracted, so the clock may overflow and a duration may be any length.
 */
final class Expiry {
  /** Some 290 years. The margin is for a thread whose reading of the clock is a little old. */
  private static final long MAX_AHEAD = Long.MAX_VALUE - (1L << 56);

  private static final long SECOND = 1_000_000_000;
  private static final VarHandle DEADLINE;

  static {
    try {
      DEADLINE = MethodHandles.lookup().findVarHandle(ExpiringEntry.class, "deadline", long.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  private final long afterWrite;
  private final long afterAccess;
  private final long refreshAfter;
  private volatile @Nullable LongSupplier clock;

  Expiry(Limits limits) {
    long write = limits.expireAfterWrite();
    afterWrite = write == UNSET ? MAX_AHEAD : Math.min(write, MAX_AHEAD);
    afterAccess = limits.expireAfterAccess();
    refreshAfter = Math.min(limits.refreshAfterWrite(), MAX_AHEAD);
  }

  long now() {
    LongSupplier replaced = clock;
    return replaced == null ? System.nanoTime() : replaced.getAsLong();
  }

  /** Shifts the new clock to carry on from the old one, so that entries keep their age. */
  void useClock(LongSupplier nanos) {
    long shift = now() - nanos.getAsLong();
    clock = () -> nanos.getAsLong() + shift;
  }

  /** Sets the times of an entry that is about to be kept, for its own lifetime at most. */
  void start(ExpiringEntry entry, long now, long lifetime) {
    entry.lastDeadline = now + Math.min(afterWrite, lifetime);
    DEADLINE.setRelease(entry, deadlineIfUsed(entry, now));
    if (refreshAfter != UNSET) {
      ((RefreshingEntry) entry).refreshAt = now + refreshAfter;
    }
  }

  /** Notes an access to a kept entry. False if it has expired. */
  boolean use(ExpiringEntry entry) {
    long deadline = entry.deadline;
    long now = now();
    if (deadline - now <= 0) {
      return false;
    }
    if (afterAccess != UNSET) {
      long later = deadlineIfUsed(entry, now);
      // Never backwards, as it would go if a thread that read the clock earlier wrote last.
      while (later - deadline > 0 && !DEADLINE.compareAndSet(entry, deadline, later)) {
        deadline = entry.deadline;
      }
    }
    if (refreshAfter != UNSET
        && entry instanceof RefreshingEntry aging
        && aging.refreshAt - now <= 0) {
      aging.markDue();
    }
    return true;
  }

  /**
   * Puts off the next refresh after a failure: by an eighth of the interval, though a second at
   * least, and twice as long after each further failure, up to the whole interval.
   */
  void postponeRefresh(RefreshingEntry entry) {
    long pause = refreshAfter >> Math.max(0, 3 - entry.failedRefreshes);
    entry.failedRefreshes = Math.min(3, entry.failedRefreshes + 1);
    entry.refreshAt = now() + Math.max(pause, Math.min(refreshAfter, SECOND));
  }

  private long deadlineIfUsed(ExpiringEntry entry, long now) {
    return afterAccess == UNSET
        ? entry.lastDeadline
        : now + Math.min(entry.lastDeadline - now, afterAccess);
  }
}
