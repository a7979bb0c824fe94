package dev.curryleaf.spring;

import com.github.benmanes.caffeine.cache.Caffeine;
import dev.curryleaf.Invalidates;
import dev.curryleaf.Memoized;
import dev.curryleaf.NotKey;
import dev.curryleaf.caffeine.CaffeineStore;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** A transactional service over one table. */
@Transactional
class Stock {
  private final JdbcTemplate jdbc;
  private final AtomicInteger queries;

  Stock(JdbcTemplate jdbc, AtomicInteger queries) {
    this.jdbc = jdbc;
    this.queries = queries;
  }

  @Memoized(stats = true)
  @Transactional(readOnly = true)
  int count(String item) {
    return query(item);
  }

  @Memoized
  int countThen(String item, @NotKey Runnable then) {
    int count = query(item);
    then.run();
    return count;
  }

  @Memoized
  @Transactional(propagation = Propagation.SUPPORTS)
  int countAnywhere(String item, @NotKey Runnable first) {
    first.run();
    return query(item);
  }

  @Memoized
  @Transactional(propagation = Propagation.REQUIRES_NEW)
  int countApart(String item) {
    return query(item);
  }

  @Memoized
  @Transactional(propagation = Propagation.MANDATORY)
  int countWithin(String item) {
    return query(item);
  }

  @Memoized
  CompletableFuture<Integer> countLater(String item) {
    return CompletableFuture.completedFuture(query(item));
  }

  @Memoized(keepIf = "isPositive")
  int countIfAny(String item) {
    return query(item);
  }

  static boolean isPositive(int count) {
    return count > 0;
  }

  @Memoized(refreshAfterWrite = "1m")
  @Transactional(readOnly = true)
  String describe(String item) {
    return query(item) + " read-only: "
        + TransactionSynchronizationManager.isCurrentTransactionReadOnly();
  }

  @Memoized(store = OnHeap.class)
  int countStored(String item) {
    return query(item);
  }

  static final class OnHeap extends CaffeineStore {
    OnHeap() {
      super(Caffeine.newBuilder());
    }
  }

  @Memoized(maxSize = 2, expireAfterWrite = "1m")
  synchronized int countBriefly(String item) {
    return query(item);
  }

  @Invalidates("count")
  @Invalidates("countStored")
  void set(String item, int count) {
    jdbc.update("update stock set amount = ? where item = ?", count, item);
  }

  /** Not an overload that a cache answers, so it must always get its transaction. */
  boolean count(String item, String other) {
    return TransactionSynchronizationManager.isActualTransactionActive();
  }

  private int query(String item) {
    queries.incrementAndGet();
    return jdbc.queryForObject("select amount from stock where item = ?", Integer.class, item);
  }
}
