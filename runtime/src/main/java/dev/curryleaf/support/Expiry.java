package dev.curryleaf.support;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides when results expire, and finds those that have.
 *
 * <p>{@link #now}, {@link #use} and {@link #useClock} may run the user's clock and need no lock.
 * The rest needs the lock of {@link Contents}. A hit only moves its entry's deadline; the heap of
 * entries catches up when the old deadline comes due. The heap is reordered only in a method that
 * calls nothing, which an error cannot interrupt.
 *
 * <p>Times are only ever subtracted, so the clock may overflow and a duration may be any length.
 */
final class Expiry {
  /** The duration of a rule that is not set. */
  static final long UNSET = -1;

  /** Some 290 years. The margin is for a thread whose reading of the clock is a little old. */
  private static final long MAX_AHEAD = Long.MAX_VALUE - (1L << 56);

  private static final ExpiringEntry[] EMPTY = {};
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
  private volatile @Nullable LongSupplier clock;
  private ExpiringEntry[] heap = EMPTY;
  private int size;

  Expiry(long afterWrite, long afterAccess) {
    this.afterWrite = afterWrite;
    this.afterAccess = afterAccess;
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

  /** Notes an access to a kept entry. False if it has expired. */
  boolean use(ExpiringEntry entry) {
    long deadline = entry.deadline;
    long now = now();
    if (deadline - now <= 0) {
      return false;
    }
    if (afterAccess != UNSET) {
      long later = deadline(entry, now);
      // Never backwards, as it would go if a thread that read the clock earlier wrote last.
      while (later - deadline > 0 && !DEADLINE.compareAndSet(entry, deadline, later)) {
        deadline = entry.deadline;
      }
    }
    return true;
  }

  void add(ExpiringEntry entry, long now) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, Math.max(4, size * 2));
    }
    entry.written = now;
    entry.scheduled = deadline(entry, now);
    DEADLINE.setRelease(entry, entry.scheduled);
    place(entry, size, size + 1);
  }

  void remove(ExpiringEntry entry) {
    if (entry.position >= 0) {
      place(heap[size - 1], entry.position, size - 1);
      entry.position = -1;
    }
  }

  /** Returns an entry that has expired, for the caller to remove, or null if none has. */
  @Nullable
  ExpiringEntry due(long now) {
    while (size > 0 && heap[0].scheduled - now <= 0) {
      ExpiringEntry first = heap[0];
      long deadline = first.deadline;
      if (deadline - now <= 0) {
        return first;
      }
      first.scheduled = deadline;
      place(first, 0, size);
    }
    return null;
  }

  void clear() {
    while (size > 0) {
      remove(heap[size - 1]);
    }
    heap = EMPTY;
  }

  private long deadline(ExpiringEntry entry, long now) {
    long left =
        afterWrite == UNSET ? Long.MAX_VALUE : afterWrite - Math.max(0, now - entry.written);
    return now + Math.min(afterAccess == UNSET ? left : Math.min(left, afterAccess), MAX_AHEAD);
  }

  /** Fills a hole with the entry, sifting it up or down, in a heap that then has the given size. */
  @SuppressWarnings("NullAway") // Slots past the size are null and are never read.
  private void place(ExpiringEntry entry, int hole, int newSize) {
    if (newSize < size) {
      heap[newSize] = null;
    }
    size = newSize;
    if (hole == size) {
      return;
    }
    while (hole > 0 && entry.scheduled - heap[(hole - 1) / 2].scheduled < 0) {
      heap[hole] = heap[(hole - 1) / 2];
      heap[hole].position = hole;
      hole = (hole - 1) / 2;
    }
    while (hole < size / 2) {
      int child = 2 * hole + 1;
      if (child + 1 < size && heap[child + 1].scheduled - heap[child].scheduled < 0) {
        child++;
      }
      if (heap[child].scheduled - entry.scheduled >= 0) {
        break;
      }
      heap[hole] = heap[child];
      heap[hole].position = hole;
      hole = child;
    }
    heap[hole] = entry;
    entry.position = hole;
  }
}
