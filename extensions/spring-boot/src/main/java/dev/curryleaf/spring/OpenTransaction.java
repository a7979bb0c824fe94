package dev.curryleaf.spring;

import dev.curryleaf.memo.MemoInterceptor.Change;
import dev.curryleaf.memo.MemoInterceptor.Draft;
import dev.curryleaf.memo.MemoInterceptor.Miss;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** What one transaction has to do with the caches. Other threads only tell it of their changes. */
final class OpenTransaction implements TransactionSynchronization {
  private static final Log LOG = LogFactory.getLog(OpenTransaction.class);

  private final OpenTransactions all;
  private final Thread thread = Thread.currentThread();
  private final boolean readOnly = TransactionSynchronizationManager.isCurrentTransactionReadOnly();
  private final Map<TransactionalCache, Draft> drafts = new ConcurrentHashMap<>();
  private final Map<TransactionalCache, PendingChanges> changes = new LinkedHashMap<>();

  /** Weak, or a long transaction would keep the caches of every request's beans. */
  private final Map<TransactionalCache, KeyHashes> changedByOthers =
      Collections.synchronizedMap(new WeakHashMap<>());

  private boolean ended;
  private boolean committed;
  private boolean partlyRolledBack;

  OpenTransaction(OpenTransactions all) {
    this.all = all;
  }

  Thread thread() {
    return thread;
  }

  boolean isReadOnly() {
    return readOnly;
  }

  boolean hasEnded() {
    return ended;
  }

  boolean hasCommitted() {
    return committed;
  }

  Draft draftOf(TransactionalCache cache, Miss miss) {
    return drafts.computeIfAbsent(cache, unused -> miss.newDraft());
  }

  /** Notes a change made in this transaction, and shows it to this transaction at once. */
  void record(TransactionalCache cache, Change change) {
    PendingChanges pending =
        changes.computeIfAbsent(cache, unused -> new PendingChanges(cache, this));
    pending.add(change);
    cache.addPending(pending);
    change.applyTo(drafts.computeIfAbsent(cache, unused -> change.newDraft()));
  }

  void hearOf(TransactionalCache cache, Change invalidation) {
    changedByOthers.computeIfAbsent(cache, unused -> new KeyHashes()).add(invalidation.keyHash());
    Draft draft = drafts.get(cache);
    if (draft != null) {
      invalidation.applyTo(draft);
    }
  }

  boolean wasChangedByOthers(TransactionalCache cache, int keyHash) {
    KeyHashes changed = changedByOthers.get(cache);
    return changed != null && changed.mayContain(keyHash);
  }

  /** First, so that the user's callbacks after the commit find the caches up to date. */
  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public void suspend() {
    all.unbind();
  }

  @Override
  public void resume() {
    all.bind(this);
  }

  @Override
  public void savepointRollback(Object savepoint) {
    partlyRolledBack = true;
    drafts.clear();
  }

  @Override
  public void afterCommit() {
    end(STATUS_COMMITTED);
  }

  @Override
  public void afterCompletion(int status) {
    all.unbind();
    end(status);
  }

  private void end(int status) {
    if (ended) {
      return;
    }
    ended = true;
    committed = status == STATUS_COMMITTED;
    try {
      if (status != STATUS_ROLLED_BACK) {
        changes.values().forEach(pending -> pending.repeat(committed && !partlyRolledBack));
      }
      if (committed) {
        drafts.forEach(this::publish);
      }
    } finally {
      changes.forEach(TransactionalCache::removePending);
      all.remove(this);
    }
  }

  /** The commit has succeeded, so a failing store must not make it look as if it had not. */
  private void publish(TransactionalCache cache, Draft draft) {
    try {
      draft.publish(keyHash -> !cache.mayBeStale(keyHash, this));
    } catch (RuntimeException e) {
      LOG.warn("The results of a committed transaction could not be cached", e);
    }
  }
}
