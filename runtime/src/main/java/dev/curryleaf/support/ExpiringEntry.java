package dev.curryleaf.support;

/** An entry of a cache whose results expire, with or without a maximum size. */
public abstract class ExpiringEntry extends BoundedEntry {
  // All four belong to Expiry.
  volatile long deadline;
  long written;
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
  final boolean use(MemoCache cache) {
    Expiry expiry = cache.expiry;
    return (expiry == null || expiry.use(this)) && super.use(cache);
  }
}
