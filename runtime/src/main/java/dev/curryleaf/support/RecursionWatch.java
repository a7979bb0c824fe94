package dev.curryleaf.support;

/**
 * Finds out whether a bounded cache serves a recursive method, until {@link Eviction} stops asking.
 * Threads write it without a lock, since a lost update only delays a hint.
 */
final class RecursionWatch {
  private static final long NO_THREAD = 0;

  boolean stopped;
  private boolean recursive;
  private long lastToBegin = NO_THREAD;

  /**
   * Notes that this thread begins or ends a computation. Beginning two in a row is recursion.
   * Returns false if there is nothing more to learn.
   */
  boolean noteComputing(boolean begins) {
    if (stopped || recursive) {
      return false;
    }
    long self = begins ? Thread.currentThread().getId() : NO_THREAD;
    recursive = begins && lastToBegin == self;
    lastToBegin = self;
    return true;
  }

  boolean hasSeenRecursion() {
    return recursive;
  }
}
