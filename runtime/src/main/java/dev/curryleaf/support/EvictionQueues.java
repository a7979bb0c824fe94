package dev.curryleaf.support;

import org.jspecify.annotations.Nullable;

/**
 * The two queues of {@link Eviction}. Each is a ring of entries, held by its first. Links change
 * only in a method that calls nothing, which an error cannot interrupt.
 */
class EvictionQueues {
  static final byte NO_QUEUE = 0;
  static final byte WINDOW = 1;
  static final byte MAIN = 2;

  @Nullable
  BoundedEntry window;

  @Nullable
  BoundedEntry main;

  long windowSize;
  long mainSize;

  /** Takes the entry out of its queue, if any, and makes it the last of another, if any. */
  final void move(BoundedEntry entry, byte to) {
    BoundedEntry next = entry.newer == entry ? null : entry.newer;
    if (entry.queue == WINDOW) {
      window = window == entry ? next : window;
      windowSize--;
    } else if (entry.queue == MAIN) {
      main = main == entry ? next : main;
      mainSize--;
    }
    if (next != null) {
      next.older = entry.older;
      entry.older.newer = next;
    }
    BoundedEntry first = entry;
    if (to == WINDOW) {
      first = window == null ? entry : window;
      window = first;
      windowSize++;
    } else if (to == MAIN) {
      first = main == null ? entry : main;
      main = first;
      mainSize++;
    }
    BoundedEntry last = first == entry ? entry : first.older;
    entry.queue = to;
    entry.older = last;
    entry.newer = first;
    last.newer = entry;
    first.older = entry;
  }
}
