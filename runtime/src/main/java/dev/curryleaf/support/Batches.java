package dev.curryleaf.support;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Where threads collect their new entries, so that each evicts for many at a time. Eviction's state
 * then moves between the cores' caches once for a batch, and not once for each miss.
 *
 * <p>A thread keeps to one <em>lane</em>, which is a stack of notes. The entries there are already
 * served, so the cache sets {@link #room} aside for them to stay within its size.
 */
final class Batches {
  static final int BATCH_SIZE = 16;

  /** More than a batch, so that a thread can go on while another has the lock. */
  static final int LANE_SIZE = 2 * BATCH_SIZE;

  /** The lanes get one place in so many of the cache, at most. */
  private static final int SHARE = 64;

  /** So many references apart, lanes share no cache line. */
  private static final int SPACING = 32;

  private static final int WANTED_LANES = 2 * Runtime.getRuntime().availableProcessors();

  final int lanes;
  private final AtomicReferenceArray<@Nullable Note> stacks;

  /** Set before the lanes are read for the last time. */
  volatile boolean closed;

  Batches(long maxSize) {
    lanes = Integer.highestOneBit((int) Math.min(WANTED_LANES, mostLanes(maxSize)));
    stacks = new AtomicReferenceArray<>((lanes + 1) * SPACING);
  }

  /** Whether a cache is large enough to spare the room. */
  static boolean suit(long maxSize) {
    return mostLanes(maxSize) >= 2;
  }

  private static long mostLanes(long maxSize) {
    return maxSize / SHARE / LANE_SIZE;
  }

  int room() {
    return lanes * LANE_SIZE;
  }

  int ownLane() {
    return (int) Thread.currentThread().getId() & (lanes - 1);
  }

  /**
   * Puts an entry in this thread's lane, and returns how many it now has. Returns 0 if the lane is
   * full, busy or closed, and the caller has to report the entry in the ordinary way.
   */
  int add(BoundedEntry entry, long now) {
    int index = index(ownLane());
    Note top = stacks.get(index);
    boolean added = Note.count(top) < LANE_SIZE
        && stacks.compareAndSet(index, top, new Note(entry, null, now, top));
    return added && !closed ? Note.count(top) + 1 : 0;
  }

  /** Empties a lane, and returns its top note. */
  @Nullable
  Note take(int lane) {
    return stacks.getAndSet(index(lane), null);
  }

  /** The first lane also keeps clear of the array's length, which every thread reads. */
  private static int index(int lane) {
    return (lane + 1) * SPACING - 1;
  }
}
