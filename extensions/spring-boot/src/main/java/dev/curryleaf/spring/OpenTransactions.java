package dev.curryleaf.spring;

import dev.curryleaf.memo.MemoInterceptor.Change;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** The transactions under way in one context. */
final class OpenTransactions implements TransactionExecutionListener {
  private final Set<OpenTransaction> open = ConcurrentHashMap.newKeySet();

  /** A transaction must hear of invalidations from its start, not from its first miss. */
  @Override
  public void afterBegin(TransactionExecution transaction, @Nullable Throwable beginFailure) {
    if (beginFailure == null) {
      current();
    }
  }

  boolean isThreadInOne() {
    return TransactionSynchronizationManager.isActualTransactionActive();
  }

  /** The thread's transaction, unless it has none or that has committed already. */
  @Nullable
  OpenTransaction current() {
    if (!isThreadInOne() || !TransactionSynchronizationManager.isSynchronizationActive()) {
      return null;
    }
    if (TransactionSynchronizationManager.getResource(this) instanceof OpenTransaction known) {
      return known.hasEnded() ? null : known;
    }
    OpenTransaction transaction = new OpenTransaction(this);
    TransactionSynchronizationManager.registerSynchronization(transaction);
    bind(transaction);
    open.add(transaction);
    return transaction;
  }

  boolean hasOneOn(Thread thread) {
    return open.stream().anyMatch(transaction -> transaction.thread().equals(thread));
  }

  /** Tells every transaction of an invalidation, except the one that made it. */
  void announce(TransactionalCache cache, Change invalidation, @Nullable OpenTransaction by) {
    for (OpenTransaction transaction : open) {
      if (!transaction.equals(by)) {
        transaction.hearOf(cache, invalidation);
      }
    }
  }

  void bind(OpenTransaction transaction) {
    TransactionSynchronizationManager.bindResource(this, transaction);
  }

  void unbind() {
    TransactionSynchronizationManager.unbindResourceIfPossible(this);
  }

  void remove(OpenTransaction transaction) {
    open.remove(transaction);
  }
}
