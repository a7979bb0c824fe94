package dev.curryleaf.support;

import dev.curryleaf.internal.eviction.Ghosts;
import dev.curryleaf.internal.eviction.Scores;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which result makes room for a new one. A hit only sets {@link BoundedEntry#used}; all
 * else happens on a miss, under the lock of {@link Housekeeping}.
 *
 * <p>A new entry waits its turn in the <em>window</em>. At the end of it, the entry moves to the
 * <em>main</em> queue if its {@linkplain Scores score} clearly beats the weakest there, and is
 * evicted otherwise. The miss that brought it does not count, so a key seen once never gets in, and
 * in a loop too long for the cache the keys already in keep their places. A hand goes round the
 * main queue, adds the uses that it finds to the scores, and remembers the weakest entry.
 *
 * <p>{@link Ghosts} keep the scores of evicted keys, and set the window's size. It grows when a key
 * returns soon after leaving it, and shrinks when one returns soon after leaving the main queue.
 * The larger the window, the less a key's earlier uses count. So the policy ranges from "least
 * often used" to "oldest first", as the work calls for.
 */
final class Eviction extends EvictionQueues {
  /** Bounds one miss's search, when all the entries that the hand finds have a bonus left. */
  private static final int MAX_IDLE_STEPS = 16;

  /** The hand may go further over entries that were used, since their hits pay for that. */
  private static final int MAX_STEPS = 256;

  private static final int LATE_RETURNS_PER_STEP = 16;

  final long maxSize;
  private final RecursionWatch recursion;
  private final int size;
  private final int minWindow;
  private final int maxWindow;
  private final Scores scores;

  /** The maximum size, less what is set aside. */
  private long capacity;

  private int windowTarget;
  private int lateReturns;
  private @Nullable BoundedEntry weakest;

  /** Made at the first eviction, so that a cache that never fills does not pay for it. */
  private @Nullable Ghosts ghosts;

  Eviction(long maxSize, RecursionWatch recursion) {
    this.maxSize = maxSize;
    this.recursion = recursion;
    capacity = maxSize;
    size = (int) Math.min(maxSize, Scores.MAX_SIZE);
    maxWindow = Math.max(1, size - 1 - size / 32);
    minWindow = Math.min(maxWindow, Math.max(2, size / 200));
    windowTarget = Math.max(minWindow, size / 100);
    scores = new Scores(size);
  }

  /** How many more entries fit. */
  long spare() {
    return capacity - windowSize - mainSize;
  }

  /** Leaves so many places, which are spare, to entries that are in neither queue. */
  void setAside(int places) {
    capacity = maxSize - places;
  }

  boolean holds(BoundedEntry entry) {
    return entry.queue != NO_QUEUE;
  }

  /** Adds an entry to a cache that is not full. */
  void add(BoundedEntry entry) {
    scores.tick();
    entry.score = recall(entry.hash);
    move(entry, WINDOW);
    BoundedEntry oldest = window;
    if (oldest != null && windowSize > windowTarget && mainSize < capacity - windowTarget) {
      oldest.score = scoreOnLeavingWindow(oldest);
      move(oldest, MAIN);
    }
  }

  /**
   * Gives a key's new entry the standing of its old one, without making room. The old one stays
   * until it has died: if an error spared it, nothing else would ever evict it.
   */
  void addBeside(BoundedEntry old, BoundedEntry entry) {
    entry.used = old.used;
    entry.score = old.score;
    move(entry, old.queue);
  }

  void remove(BoundedEntry entry) {
    move(entry, NO_QUEUE);
    if (weakest == entry) {
      weakest = null;
    }
  }

  /** Forgets the evicted keys, as after a clear they say nothing of what is to come. */
  void forgetGhosts() {
    ghosts = null;
    recursion.stopped = false;
  }

  /** Picks an entry of a full cache, for the caller to remove. */
  BoundedEntry victim() {
    BoundedEntry oldest = window;
    if (oldest == null || (windowSize < windowTarget && main != null)) {
      return remembered(findWeakest());
    }
    boolean used = oldest.used;
    int earlier = scores.lead(oldest.score);
    oldest.score = scoreOnLeavingWindow(oldest);
    if (main == null || (!used && earlier == scores.lead(scores.unknown()))) {
      return remembered(oldest);
    }
    BoundedEntry rival = findWeakest();
    // The margin keeps two keys that are about as good from ever evicting each other in turn.
    if ((used ? scores.lead(oldest.score) : earlier) - size / 4 <= scores.lead(rival.score)) {
      return remembered(oldest);
    }
    move(oldest, MAIN);
    return remembered(rival);
  }

  /** Returns a key's score from before it was evicted, and learns from its return. */
  private int recall(int hash) {
    Ghosts known = ghosts;
    if (known == null) {
      // Recursion needs its newest results most: losing one can make it take exponential time.
      windowTarget = recursion.hasSeenRecursion() ? maxWindow : windowTarget;
      return scores.unknown();
    }
    int ghost = known.take(hash);
    if (ghost == Ghosts.NONE) {
      return scores.unknown();
    }
    int wanted = windowTarget + windowChange(Ghosts.leftMain(ghost), known.shortfall(ghost));
    windowTarget = Math.max(minWindow, Math.min(wanted, maxWindow));
    return known.score(ghost);
  }

  private int windowChange(boolean leftMain, long shortfall) {
    if (shortfall <= size / 2 + 2) {
      return leftMain ? -1 : 1;
    }
    // No window could have kept this key. Without this, a tiny main queue could never grow again.
    return !leftMain && shortfall > size && ++lateReturns % LATE_RETURNS_PER_STEP == 0 ? -1 : 0;
  }

  /** In the window an entry has its ghost's score. This adds its miss, and any hit since. */
  private int scoreOnLeavingWindow(BoundedEntry entry) {
    int ago = (int) Math.min(windowSize, size);
    entry.score = scores.withUse(entry.score, ago, size - windowTarget);
    return takeUse(entry) ? scores.withUse(entry.score, 0, size - windowTarget) : entry.score;
  }

  /** Moves the hand by one entry, and further while even the weakest has a bonus left. */
  private BoundedEntry findWeakest() {
    BoundedEntry found = weakest;
    if (found != null && found.used) {
      found = null;
    }
    int idleSteps = 0;
    for (int steps = 1; ; steps++) {
      BoundedEntry next = main;
      if (next == null) {
        throw new IllegalStateException("nothing to evict");
      }
      main = next.newer;
      if (takeUse(next)) {
        scores.tick();
        next.score = scores.withUse(next.score, 0, size - windowTarget);
      } else {
        idleSteps++;
      }
      if (found == null || scores.lead(next.score) < scores.lead(found.score)) {
        found = next;
      }
      if (scores.lead(found.score) < 0 || idleSteps == MAX_IDLE_STEPS || steps == MAX_STEPS) {
        weakest = found;
        return found;
      }
    }
  }

  private static boolean takeUse(BoundedEntry entry) {
    if (!entry.used) {
      return false;
    }
    entry.used = false;
    return true;
  }

  private BoundedEntry remembered(BoundedEntry victim) {
    if (ghosts == null) {
      ghosts = new Ghosts(size, scores);
      recursion.stopped = true;
    }
    ghosts.add(victim.hash, victim.score, victim.queue == MAIN);
    return victim;
  }
}
