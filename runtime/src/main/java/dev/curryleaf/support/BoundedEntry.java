package dev.curryleaf.support;

import org.jspecify.annotations.Nullable;

/** An entry of a cache that has a maximum size and no expiry. */
public abstract class BoundedEntry extends MemoEntry {
  // These belong to Eviction. An entry in no queue is linked to itself.
  BoundedEntry older = this;
  BoundedEntry newer = this;
  byte queue;
  int score;

  /** Hits set this without a lock; a lost update only blurs the choice of victim. */
  boolean used;

  /**
   * Creates an entry that no cache holds yet.
   *
   * @param hash the key's hash, from {@link MemoKeys}
   */
  protected BoundedEntry(int hash) {
    super(hash);
  }

  @Override
  boolean use(@Nullable Expiry expiry) {
    // Writing only what changes leaves a hot entry in every core's cache.
    if (!used) {
      used = true;
    }
    return true;
  }

  @Override
  void reset() {
    super.reset();
    older = this;
    newer = this;
    queue = EvictionQueues.NO_QUEUE;
    used = false;
  }
}
