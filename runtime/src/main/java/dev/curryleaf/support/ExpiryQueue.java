package dev.curryleaf.support;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A heap of entries by deadline, under the lock of {@link Housekeeping}. A hit only moves its
 * entry's deadline; the heap catches up when the old deadline comes due. It is reordered only in a
 * method that calls nothing, which an error cannot interrupt.
 */
final class ExpiryQueue {
  private static final ExpiringEntry[] EMPTY = {};

  private ExpiringEntry[] heap = EMPTY;
  private int size;

  /** Adds an entry, unless it is there. */
  void add(ExpiringEntry entry) {
    if (entry.position < 0) {
      if (size == heap.length) {
        heap = Arrays.copyOf(heap, Math.max(4, size * 2));
      }
      entry.scheduled = entry.deadline;
      place(entry, size, size + 1);
    }
  }

  /** Removes an entry, if it is there. */
  void remove(ExpiringEntry entry) {
    if (entry.position >= 0) {
      place(heap[size - 1], entry.position, size - 1);
      entry.position = -1;
      if (size < heap.length / 8) {
        heap = Arrays.copyOf(heap, heap.length / 4);
      }
    }
  }

  /** Returns an entry that has expired unless it was used since it was scheduled, if any. */
  @Nullable
  ExpiringEntry firstDue(long now) {
    return size > 0 && heap[0].scheduled - now <= 0 ? heap[0] : null;
  }

  /** Moves an entry to the place of its present deadline. */
  void reschedule(ExpiringEntry entry) {
    entry.scheduled = entry.deadline;
    place(entry, entry.position, size);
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
