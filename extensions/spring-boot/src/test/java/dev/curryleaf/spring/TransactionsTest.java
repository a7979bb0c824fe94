package dev.curryleaf.spring;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.util.concurrent.Uninterruptibles.awaitUninterruptibly;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.memo.Memo;
import dev.curryleaf.memo.MemoCycleException;
import dev.curryleaf.memo.MemoScope;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.IllegalTransactionStateException;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.interceptor.TransactionAspectSupport;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Hits open no transaction, and a cache holds only what has been committed. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class TransactionsTest {
  private final ConfigurableApplicationContext context = Contexts.start(Warehouse.class);
  private final MemoizedStock stock = context.getBean(MemoizedStock.class);
  private final JdbcTemplate jdbc = context.getBean(JdbcTemplate.class);
  private final AtomicInteger queries = context.getBean(AtomicInteger.class);
  private final AtomicInteger transactions = context.getBean(Warehouse.class).transactions;
  private final List<Boolean> aspectSawTransaction =
      context.getBean(Warehouse.LowerCase.class).sawTransaction;

  @BeforeEach
  void reset() {
    jdbc.update("merge into stock values ('tea', 1), ('rice', 1), ('salt', 0)");
    context.getBean(MemoScope.class).all().forEach(Memo::clear);
    queries.set(0);
    transactions.set(0);
    aspectSawTransaction.clear();
  }

  @AfterAll
  void close() {
    context.close();
  }

  @Test
  void onlyAMissOpensATransactionAndAspectsStayInsideIt() {
    var before = stock.countCache().stats();
    for (int i = 0; i < 3; i++) {
      assertThat(stock.count("tea")).isEqualTo(1);
    }
    assertCounts(1, 1);
    assertThat(aspectSawTransaction).containsExactly(true, false, false).inOrder();
    assertThat(stock.countCache().stats().hits() - before.hits()).isEqualTo(2);
    assertThat(stock.countCache().stats().misses() - before.misses()).isEqualTo(1);
    assertThat(stock.count("tea", "rice")).isTrue();
  }

  @Test
  void anAspectThatChangesTheKeyDecidesTheResult() {
    assertThat(stock.count("TEA")).isEqualTo(1);
    assertThat(stock.countCache().peek("TEA")).isEmpty();
    stock.countCache().put("RICE", 99);
    assertThat(stock.count("RICE")).isEqualTo(1);
    assertCounts(2, 2);
  }

  @Test
  void futuresAreGatedToo() {
    assertThat(stock.countLater("tea").join() + stock.countLater("tea").join()).isEqualTo(2);
    assertCounts(1, 1);
  }

  @Test
  void waitersShareTheResultAndOpenNoTransaction() {
    List<CompletableFuture<Integer>> waiters = new ArrayList<>();
    stock.countThen("tea", () -> {
      for (int i = 0; i < 4; i++) {
        waiters.add(untilItWaits(() -> stock.countThen("tea", () -> {})));
      }
    });
    assertThat(waiters.stream().map(CompletableFuture::join)).containsExactly(1, 1, 1, 1);
    assertCounts(1, 1);
  }

  @Test
  void waitersShareTheMethodsFailure() {
    var failure = new IllegalStateException("out of order");
    List<CompletableFuture<Integer>> waiter = new ArrayList<>();
    var thrown = assertThrows(
        IllegalStateException.class,
        () -> stock.countThen("tea", () -> {
          waiter.add(untilItWaits(() -> stock.countThen("tea", () -> {})));
          throw failure;
        }));
    assertThat(thrown).isSameInstanceAs(failure);
    assertThat(assertThrows(CompletionException.class, waiter.get(0)::join))
        .hasCauseThat()
        .isSameInstanceAs(failure);
    assertCounts(1, 1);
  }

  @Test
  void resultIsDroppedIfItsOwnTransactionRollsBack() {
    stock.countThen(
        "tea", () -> TransactionAspectSupport.currentTransactionStatus().setRollbackOnly());
    assertThat(stock.countThenCache().size()).isEqualTo(0);
  }

  @Test
  void resultIsDroppedIfItsOwnCommitFails() {
    var refusal = new TransactionSynchronization() {
      @Override
      public void beforeCommit(boolean readOnly) {
        throw new IllegalStateException("constraint");
      }
    };
    assertThrows(
        IllegalStateException.class,
        () -> stock.countThen(
            "tea", () -> TransactionSynchronizationManager.registerSynchronization(refusal)));
    assertThat(stock.countThenCache().size()).isEqualTo(0);
  }

  @Test
  void aKeyThatNeedsItselfIsReported() {
    Runnable again = new Runnable() {
      @Override
      public void run() {
        stock.countThen("tea", this);
      }
    };
    assertThrows(MemoCycleException.class, again::run);
    assertThat(stock.countThen("tea", () -> {})).isEqualTo(1);
  }

  @Test
  void hitOpensNoNewTransactionInsideAnother() {
    inTransaction(
        status -> assertThat(stock.countApart("tea") + stock.countApart("tea")).isEqualTo(2));
    assertCounts(1, 2);
  }

  @Test
  void mandatoryTransactionIsDemandedOnAHitToo() {
    inTransaction(status -> stock.countWithin("tea"));
    assertThat(stock.countWithinCache().size()).isEqualTo(1);
    assertThrows(IllegalTransactionStateException.class, () -> stock.countWithin("tea"));
  }

  @Test
  void refreshRunsInItsOwnTransaction() {
    var now = new AtomicLong();
    List<Runnable> refreshes = new ArrayList<>();
    stock.describeCache().useClock(now::get);
    stock.describeCache().useExecutor(refreshes::add);
    stock.describe("tea");
    jdbc.update("update stock set amount = 2");
    now.addAndGet(Duration.ofMinutes(2).toNanos());

    assertThat(stock.describe("tea")).isEqualTo("1 read-only: true");
    assertCounts(1, 1);
    refreshes.forEach(Runnable::run);
    assertThat(stock.describe("tea")).isEqualTo("2 read-only: true");
    assertCounts(2, 2);
  }

  @Test
  void readBeforeTheCommitLeavesNothingStale() {
    stock.count("tea");
    inTransaction(status -> {
      stock.set("tea", 2);
      assertThat(elsewhere(() -> stock.count("tea"))).isEqualTo(1);
      assertThat(stock.count("tea")).isEqualTo(2);
      assertThat(elsewhere(() -> stock.count("tea"))).isEqualTo(1);
    });
    assertThat(stock.count("tea")).isEqualTo(2);
  }

  @Test
  void otherKeysStayCachedDuringAWrite() {
    inTransaction(status -> {
      stock.set("tea", 2);
      elsewhere(() -> stock.count("rice") + stock.count("rice"));
    });
    assertThat(queries.get()).isEqualTo(1);
  }

  @Test
  void uncommittedResultIsPrivateAndGoesWithARollBack() {
    inTransaction(status -> {
      jdbc.update("update stock set amount = 5");
      assertThat(stock.count("tea") + stock.count("tea") + stock.count("rice")).isEqualTo(15);
      assertThat(queries.get()).isEqualTo(2);
      assertThat(elsewhere(() -> stock.count("tea"))).isEqualTo(1);
      status.setRollbackOnly();
    });
    assertThat(stock.count("tea") + stock.count("rice")).isEqualTo(2);
  }

  @Test
  void commitPublishesWhatTheTransactionComputed() {
    inTransaction(status -> {
      stock.count("tea");
      stock.countLater("tea").join();
    });
    assertThat(stock.count("tea") + stock.countLater("tea").join()).isEqualTo(2);
    assertCounts(2, 1);
  }

  @Test
  void keepIfHoldsInsideATransaction() {
    inTransaction(status ->
        assertThat(stock.countIfAny("salt") + stock.countIfAny("salt")).isEqualTo(0));
    assertThat(queries.get()).isEqualTo(2);
    assertThat(stock.countIfAnyCache().size()).isEqualTo(0);
  }

  @Test
  void limitsHoldInsideATransactionAndAfterIt() {
    var now = new AtomicLong();
    stock.countBrieflyCache().useClock(now::get);
    stock.countBriefly("tea");
    now.addAndGet(Duration.ofMinutes(2).toNanos());
    inTransaction(status -> {
      stock.countBriefly("tea");
      now.addAndGet(Duration.ofMinutes(2).toNanos());
      stock.countBriefly("tea");
    });
    stock.countBriefly("tea");
    assertCounts(3, 2);

    inTransaction(status -> List.of("rice", "salt").forEach(stock::countBriefly));
    assertThat(stock.countBrieflyCache().size()).isEqualTo(2);
  }

  @Test
  void aStoreGetsOnlyCommittedResults() {
    assertThat(stock.countStored("tea") + stock.countStored("tea")).isEqualTo(2);
    inTransaction(status -> assertThat(stock.countStored("tea")).isEqualTo(1));
    assertCounts(1, 2);

    inTransaction(status -> {
      stock.set("tea", 2);
      assertThat(elsewhere(() -> stock.countStored("tea"))).isEqualTo(1);
      assertThat(stock.countStored("tea") + stock.countStored("rice")).isEqualTo(3);
      assertThat(stock.countStoredCache().size()).isEqualTo(0);
    });
    assertThat(stock.countStoredCache().peek("rice")).hasValue(1);
    assertThat(stock.countStored("tea")).isEqualTo(2);
  }

  @Test
  void withCachingOffEachCallGetsItsTransaction() {
    var off = new MapPropertySource("off", Map.of("curryleaf.enabled", false));
    try (var uncached = Contexts.start(
        setUp -> setUp.getEnvironment().getPropertySources().addFirst(off), Warehouse.class)) {
      uncached.getBean(JdbcTemplate.class).update("insert into stock values ('tea', 1)");
      for (int i = 0; i < 2; i++) {
        assertThat(uncached.getBean(Stock.class).describe("tea")).isEqualTo("1 read-only: true");
      }
      assertThat(uncached.getBean(Warehouse.class).transactions.get()).isEqualTo(2);
    }
  }

  @Test
  void invalidationElsewhereReachesAnOpenTransaction() {
    inTransaction(status -> {
      stock.count("tea");
      elsewhere(() -> set("tea", 2));
      assertThat(stock.count("tea")).isEqualTo(2);
    });
  }

  @Test
  void oldSnapshotIsNotShared() {
    for (boolean readOnly : List.of(true, false)) {
      reset();
      var snapshot = template();
      snapshot.setIsolationLevel(TransactionDefinition.ISOLATION_REPEATABLE_READ);
      snapshot.setReadOnly(readOnly);
      snapshot.executeWithoutResult(status -> {
        jdbc.queryForList("select * from stock");
        elsewhere(() -> set("tea", 2));
        assertThat(stock.count("tea")).isEqualTo(1);
        assertThat(stock.countCache().size()).isEqualTo(0);
      });
      assertThat(stock.count("tea")).isEqualTo(2);
    }
  }

  @Test
  void savepointRollBackDropsWhatWasRead() {
    inTransaction(outer -> {
      var nested = template();
      nested.setPropagationBehavior(TransactionDefinition.PROPAGATION_NESTED);
      nested.executeWithoutResult(status -> {
        stock.set("tea", 5);
        jdbc.update("update stock set amount = 5");
        assertThat(stock.count("rice")).isEqualTo(5);
        status.setRollbackOnly();
      });
    });
    assertThat(stock.count("rice")).isEqualTo(1);
  }

  @Test
  void putWaitsForTheCommit() {
    inTransaction(status -> {
      stock.countCache().put("tea", 7);
      assertThat(stock.count("tea")).isEqualTo(7);
      assertThat(elsewhere(() -> stock.count("tea"))).isEqualTo(1);
    });
    assertThat(stock.count("tea")).isEqualTo(7);

    inTransaction(status -> {
      stock.countCache().put("tea", 8);
      status.setRollbackOnly();
    });
    assertThat(stock.count("tea")).isEqualTo(1);
  }

  @Test
  void overlappingPutsKeepNeither() {
    inTransaction(status -> {
      stock.countCache().put("tea", 7);
      elsewhere(() -> template().execute(other -> {
        stock.countCache().put("tea", 8);
        return 0;
      }));
    });
    assertThat(stock.countCache().peek("tea")).isEmpty();
  }

  @Test
  void readOnlyTransactionsShareOneComputation() {
    var readOnly = template();
    readOnly.setReadOnly(true);
    List<CompletableFuture<Integer>> waiter = new ArrayList<>();
    readOnly.execute(status -> stock.countThen(
        "tea",
        () -> waiter.add(
            untilItWaits(() -> readOnly.execute(other -> stock.countThen("tea", () -> {}))))));
    assertThat(waiter.get(0).join()).isEqualTo(1);
    assertThat(queries.get()).isEqualTo(1);
  }

  /** Otherwise waiting transactions could hold every connection of the pool. */
  @Test
  void aTransactionDoesNotWaitForAThreadThatHasNoConnectionYet() {
    var readOnly = template();
    readOnly.setReadOnly(true);
    var finish = new CountDownLatch(1);
    var slow = untilItWaits(() -> stock.countAnywhere("tea", () -> awaitUninterruptibly(finish)));
    assertThat(readOnly.<Integer>execute(status -> stock.countAnywhere("tea", () -> {})))
        .isEqualTo(1);
    finish.countDown();
    assertThat(slow.join()).isEqualTo(1);
  }

  private int set(String item, int count) {
    stock.set(item, count);
    return count;
  }

  private void assertCounts(int expectedQueries, int expectedTransactions) {
    assertThat(queries.get()).isEqualTo(expectedQueries);
    assertThat(transactions.get()).isEqualTo(expectedTransactions);
  }

  private TransactionTemplate template() {
    return new TransactionTemplate(context.getBean(PlatformTransactionManager.class));
  }

  private void inTransaction(Consumer<TransactionStatus> work) {
    template().executeWithoutResult(work);
  }

  private static int elsewhere(Supplier<Integer> work) {
    return CompletableFuture.supplyAsync(work, job -> new Thread(job).start()).join();
  }

  /** Starts the work on another thread, and returns once that thread is parked or done. */
  private static CompletableFuture<Integer> untilItWaits(Supplier<Integer> work) {
    List<Thread> started = new ArrayList<>();
    var result = CompletableFuture.supplyAsync(work, job -> started.add(new Thread(job)));
    Thread thread = started.get(0);
    thread.start();
    while (thread.getState() == Thread.State.RUNNABLE
        || thread.getState() == Thread.State.BLOCKED) {
      Thread.onSpinWait();
    }
    return result;
  }
}
