package dev.curryleaf.spring;

import dev.curryleaf.memo.MemoInterceptor.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** The invalidations and puts that one open transaction has made in one cache. */
final class PendingChanges {
  private static final Log LOG = LogFactory.getLog(PendingChanges.class);

  /** A transaction with more changes than this clears the cache instead, to bound its memory. */
  private static final int MOST = 10_000;

  private final TransactionalCache cache;
  private final OpenTransaction transaction;
  private final KeyHashes keys = new KeyHashes();
  private final List<Change> changes = new ArrayList<>();

  PendingChanges(TransactionalCache cache, OpenTransaction transaction) {
    this.cache = cache;
    this.transaction = transaction;
  }

  void add(Change change) {
    keys.add(change.keyHash());
    if (changes.size() == MOST) {
      changes.clear();
      changes.add(change.clearing());
    }
    changes.add(change);
  }

  boolean covers(int keyHash) {
    return keys.mayContain(keyHash);
  }

  /**
   * Repeats the changes now that others can see the transaction's data. Another JVM may have filled
   * a store meanwhile, and transactions that began meanwhile have not heard of them.
   */
  void repeat(boolean committed) {
    for (Change change : changes) {
      try {
        cache.apply(
            committed && !isContested(change) ? change : change.invalidation(), transaction);
      } catch (RuntimeException e) {
        LOG.error("A cache may be stale: invalidating it after a transaction failed", e);
      }
    }
  }

  /** When two transactions put the same key, the order of their commits is not known here. */
  private boolean isContested(Change change) {
    OptionalInt hash = change.keyHash();
    return hash.isPresent()
        && (cache.isPendingInAnother(hash.getAsInt(), this)
            || transaction.wasChangedByOthers(cache, hash.getAsInt()));
  }
}
