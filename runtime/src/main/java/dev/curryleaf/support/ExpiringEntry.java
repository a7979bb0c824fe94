package dev.curryleaf.support;

import org.jspecify.annotations.Nullable;

/** An entry of a cache whose results expire, with or without a maximum size. */
public abstract class ExpiringEntry extends BoundedEntry {
  /** When the result expires unless it is used before. It belongs to {@link Expiry}. */
  volatile long deadline;

  /** When the result expires however much it is used. It belongs to {@link Expiry}. */
  long lastDeadline;

  // Both belong to ExpiryQueue.
  long scheduled;
  int position = -1;

  /**
   * Creates an entry that no cache holds yet.
   *
   * @param hash the key's hash, from {@link MemoKeys}
   */
  protected ExpiringEntry(int hash) {
    super(hash);
  }

  @Override
  final boolean use(@Nullable Expiry expiry) {
    return (expiry == null || expiry.use(this)) && super.use(expiry);
  }

  @Override
  void reset() {
    super.reset();
    position = -1;
  }
}
