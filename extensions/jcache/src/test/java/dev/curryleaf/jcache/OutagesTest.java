package dev.curryleaf.jcache;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.jcache.Eventually.eventually;
import static dev.curryleaf.jcache.Eventually.eventuallyHits;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.Memoized;
import dev.curryleaf.memo.MemoMethod;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import javax.cache.Cache;
import javax.cache.CacheException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A gate holds requests until the test lets go, so a call that returns did not wait for them. */
@Timeout(value = 170, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class OutagesTest {
  private static final JCacheOptions HASTY =
      Rates.PATIENT.timeout(Duration.ofMillis(100)).connectTimeout(Duration.ofMinutes(3));

  private final Cache<String, Object> cache = InProcess.CAFFEINE.newCache();
  private final Gate gate = new Gate(cache);
  private final CountDownLatch release = new CountDownLatch(1);
  private final Set<Thread> held = ConcurrentHashMap.newKeySet();
  private final Warnings warnings = new Warnings();
  private final MemoizedRates rates = new MemoizedRates("eu");

  /** Has a store class of its own, since those of one class share what they know of connecting. */
  static class Starter {
    static final AtomicInteger ATTEMPTS = new AtomicInteger();
    static final CompletableFuture<Cache<String, Object>> CACHE = new CompletableFuture<>();
    int calls;

    static final class Store extends JCacheStore {
      @Override
      protected Cache<String, Object> connect(MemoMethod method) {
        ATTEMPTS.incrementAndGet();
        return CACHE.join();
      }

      @Override
      protected JCacheOptions optionsFor(MemoMethod method) {
        return method.name().equals("hasty")
            ? JCacheOptions.defaults().timeout(Duration.ofMillis(100))
            : Rates.PATIENT;
      }
    }

    @Memoized(store = Store.class)
    int hasty() {
      return ++calls;
    }

    @Memoized(store = Store.class)
    int patient() {
      return ++calls;
    }
  }

  @BeforeEach
  void connect() throws Exception {
    Rates.use(gate.cache, HASTY);
    awaitHits(rates);
    warnings.records.clear();
  }

  @AfterEach
  void recover() throws Exception {
    release.countDown();
    awaitHits(rates); // Or the next test's stores, which are of the same class, would not wait.
    warnings.close();
  }

  private void hold(Gate which, Predicate<String> requests) {
    which.hook = request -> {
      if (requests.test(request)) {
        held.add(Thread.currentThread());
        release.await();
      }
      return true;
    };
  }

  private static void awaitHits(MemoizedRates rates) throws Exception {
    eventuallyHits(() -> rates.rateOf("probe"));
  }

  @Test
  void aLateReadRunsTheMethodAndLaterCallsDoNotWait() {
    hold(gate, request -> true);
    assertThat(rates.echo("tea")).isEqualTo("tea");
    assertThat(warnings.causes()).contains("no answer within 100 ms");

    Rates.options = Rates.PATIENT;
    assertThat(new MemoizedRates("us").echo("tea")).isEqualTo("tea");
    assertThat(rates.later("tea").join()).isEqualTo("tea");
  }

  @Test
  void cachesOfOneManagerShareAnOutageAndRecoverEachByItself() throws Exception {
    Gate second = new Gate(InProcess.create(cache.getCacheManager(), "second", true));
    Rates.use(second.cache, Rates.PATIENT);
    MemoizedRates patient = new MemoizedRates("eu");
    awaitHits(patient);
    CountDownLatch secondIsBack = new CountDownLatch(1);
    second.hook = request -> {
      secondIsBack.await();
      return true;
    };
    hold(gate, request -> true);

    rates.rateOf("late");
    int calls = patient.calls;
    assertThat(patient.rateOf("probe")).isEqualTo(calls + 1);

    secondIsBack.countDown();
    awaitHits(patient);
    int reads = gate.reads();
    rates.rateOf("still down");
    assertThat(gate.reads()).isAtMost(reads + 1); // The late read may arrive only now.
    assertThat(patient.rateOf("probe")).isEqualTo(patient.rateOf("probe"));
  }

  @Test
  void blockedThreadsAreBounded() throws Exception {
    hold(gate, request -> true);
    int callers = 3 * Provider.MOST_THREADS;
    ExecutorService threads = Executors.newFixedThreadPool(callers);
    List<Callable<CacheException>> removals = new ArrayList<>();
    for (int i = 0; i < callers; i++) {
      int key = i;
      removals.add(
          () -> assertThrows(CacheException.class, () -> rates.rateOfCache().invalidate(key)));
    }
    for (Future<CacheException> removal : threads.invokeAll(removals)) {
      assertThat(removal.get()).hasMessageThat().contains("no answer within");
    }
    threads.shutdown();
    assertThat(held.size()).isAtMost(Provider.MOST_THREADS);
  }

  @Test
  void clearAndSizeGiveUpToo() {
    hold(gate, request -> true);
    assertThrows(CacheException.class, () -> rates.rateOfCache().clear());
    assertThrows(CacheException.class, () -> rates.rateOfCache().size());
  }

  @Test
  void aSlowFailureCountsAsAnOutage() {
    Duration limit = Duration.ofSeconds(2);
    Rates.options = HASTY.timeout(limit);
    hold(gate, request -> true);
    Gate.Hook holding = gate.hook;
    gate.hook = request -> {
      gate.hook = holding;
      Thread.sleep(limit.toMillis() / 4 + 1);
      throw new CacheException("timed out");
    };
    assertThat(rates.echo("a")).isEqualTo("a");
    assertThat(CacheState.of(gate.cache).health.isUp()).isFalse();
  }

  @Test
  void aValueThatHangsItsReadIsRemoved() throws Exception {
    Rates.options = Rates.PATIENT;
    new MemoizedRates("eu").keep(1, "old");
    Rates.options = HASTY;
    AtomicBoolean first = new AtomicBoolean(true);
    hold(gate, request -> request.equals("getAll") && first.getAndSet(false));
    eventually("the read hangs", () -> rates.keep(1, "new").equals("new") && !held.isEmpty());
    awaitHits(rates);
    assertThat(rates.keep(1, "new")).isEqualTo("new");
  }

  @Test
  void aLateWriteDoesNotUndoAnInvalidation() throws Exception {
    hold(gate, request -> request.equals("put"));
    eventually("a write hangs", () -> rates.keep(1, "stale").equals("stale") && !held.isEmpty());
    Rates.options = Rates.PATIENT;
    MemoizedRates patient = new MemoizedRates("eu");
    patient.keepCache().invalidate(1);

    release.countDown();
    eventually(
        "the write is taken back", () -> CacheState.of(gate.cache).lateWrites.isEmpty());
    assertThat(patient.keepCache().size()).isEqualTo(0);
  }

  @Test
  void afterOneSlowConnectOtherMethodsAndInstancesDoNotWait() throws Exception {
    MemoizedOutagesTest_Starter starter = new MemoizedOutagesTest_Starter();
    assertThat(List.of(starter.hasty(), starter.patient())).containsExactly(1, 2);
    assertThat(warnings.causes()).contains("set connectTimeout");
    for (int i = 0; i < 50; i++) {
      assertThat(new MemoizedOutagesTest_Starter().patient()).isEqualTo(1);
    }
    assertThat(Starter.ATTEMPTS.get()).isAtMost(2);

    Starter.CACHE.complete(cache);
    eventuallyHits(() -> starter.patient());
  }

  @Test
  void theThreadThatCompletesAFutureDoesNotWrite() throws Exception {
    Rates.options = Rates.PATIENT;
    CompletableFuture<Object> source = new CompletableFuture<>();
    CompletableFuture<Object> answer = rates.await(1, source);
    hold(gate, request -> request.equals("put"));
    source.complete("tea");
    assertThat(answer.isDone()).isFalse();

    release.countDown();
    assertThat(answer.get()).isEqualTo("tea");
    assertThat(rates.await(1, new CompletableFuture<>()).getNow("not a hit")).isEqualTo("tea");
  }

  @Test
  void aFutureCompletesThoughItsWriteHangsOrFails() throws Exception {
    hold(gate, request -> request.equals("put"));
    for (Object value : List.of(new Object(), "tea")) {
      CompletableFuture<Object> source = new CompletableFuture<>();
      CompletableFuture<Object> answer = rates.await(1, source);
      source.complete(value);
      assertThat(answer.get()).isSameInstanceAs(value);
    }
    assertThat(warnings.messages().toString()).contains("could not write");
  }

  @Test
  void anInvalidationWinsOverAFuturesWriteUnderWay() throws Exception {
    Rates.options = Rates.PATIENT;
    CompletableFuture<Object> source = new CompletableFuture<>();
    CompletableFuture<Object> answer = rates.await(1, source);
    hold(gate, request -> request.equals("put"));
    source.complete("stale");
    eventually("the write is under way", () -> !held.isEmpty());
    rates.awaitCache().invalidate(1);

    release.countDown();
    assertThat(answer.get()).isEqualTo("stale");
    assertThat(rates.awaitCache().size()).isEqualTo(0);
  }
}
