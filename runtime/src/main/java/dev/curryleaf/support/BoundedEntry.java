package dev.curryleaf.support;

import org.jspecify.annotations.Nullable;

/** An entry of a cache that has a maximum size and no expiry. */
public abstract class BoundedEntry extends MemoEntry {
  // All four belong to Eviction. An entry in no queue is linked to itself.
  BoundedEntry older = this;
  BoundedEntry newer = this;
  byte queue;

  /** Hits write this without a lock; a lost update only blurs the choice of victim. */
  byte uses;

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
    byte seen = uses;
    if (seen < Eviction.MAX_USES) {
      uses = (byte) (seen + 1);
    }
    return true;
  }

  @Override
  void reset() {
    super.reset();
    older = this;
    newer = this;
    queue = 0;
    uses = 0;
  }
}
