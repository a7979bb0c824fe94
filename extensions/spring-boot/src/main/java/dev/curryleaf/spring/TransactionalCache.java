package dev.curryleaf.spring;

import dev.curryleaf.memo.MemoInterceptor;
import dev.curryleaf.spring.CachedBean.Route;
import dev.curryleaf.spring.CachedInvocation.LastStep;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lets one cache hold committed results only.
 *
 * <ul>
 *   <li>A transaction that may write computes into a draft of its own, published when it commits.
 *   <li>A key that a transaction has invalidated is not kept until that transaction ends.
 *   <li>A transaction may still see the data as it was when it began, so it shares no result whose
 *       key has been invalidated since.
 * </ul>
 */
final class TransactionalCache implements MemoInterceptor {
  private final OpenTransactions open;
  private final @Nullable Route route;
  private final UnaryOperator<LastStep> inItsTransaction;

  /** The changes of the transactions that have not ended. */
  private final Set<PendingChanges> pending = ConcurrentHashMap.newKeySet();

  TransactionalCache(
      OpenTransactions open, @Nullable Route route, UnaryOperator<LastStep> inItsTransaction) {
    this.open = open;
    this.route = route;
    this.inItsTransaction = inItsTransaction;
  }

  @Override
  public void onMiss(Miss miss) {
    GatedCall gated = GatedCall.currentOf(route);
    if (gated != null && gated.isLookingUp()) {
      if (claim(miss, null)) {
        gated.runTransaction(miss);
      }
      return;
    }
    OpenTransaction transaction = open.current();
    if (gated != null && gated.compute(miss, transaction)) {
      return;
    }
    if (transaction == null || canShare(miss, transaction)) {
      claim(miss, transaction);
    } else {
      miss.claimIn(transaction.draftOf(this, miss));
    }
  }

  private boolean claim(Miss miss, @Nullable OpenTransaction transaction) {
    if (!miss.claim()) {
      return false;
    }
    // Checked after the claim, since any later invalidation cancels the claim itself.
    if (mayBeStale(miss.keyHash(), transaction)) {
      miss.withdraw();
    }
    return true;
  }

  private boolean canShare(Miss miss, OpenTransaction transaction) {
    if (!transaction.isReadOnly() || mayBeStale(miss.keyHash(), transaction)) {
      return false;
    }
    // Transactions that wait could hold all the connections that the computing thread asks for.
    return miss.computingThread().map(open::hasOneOn).orElse(true);
  }

  boolean mayBeStale(int keyHash, @Nullable OpenTransaction transaction) {
    return pending.stream().anyMatch(changes -> changes.covers(keyHash))
        || (transaction != null && transaction.wasChangedByOthers(this, keyHash));
  }

  @Override
  public void onChange(Change change) {
    OpenTransaction transaction = open.current();
    if (transaction == null) {
      apply(change, null);
    } else {
      transaction.record(this, change);
      apply(change.invalidation(), transaction);
    }
  }

  /** Changes the shared cache, after telling the other transactions. */
  void apply(Change change, @Nullable OpenTransaction by) {
    try {
      open.announce(this, change.invalidation(), by);
    } finally {
      change.apply();
    }
  }

  void addPending(PendingChanges changes) {
    pending.add(changes);
  }

  void removePending(PendingChanges changes) {
    pending.remove(changes);
  }

  boolean isPendingInAnother(int keyHash, PendingChanges own) {
    return pending.stream().anyMatch(changes -> !changes.equals(own) && changes.covers(keyHash));
  }

  @Override
  public @Nullable Object onRefresh(Refresh refresh) throws Throwable {
    return GatedCall.apart(
        () -> inItsTransaction.apply(unused -> refresh.compute()).run(new Object[0]));
  }
}
