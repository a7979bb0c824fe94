package dev.curryleaf.support;

import static com.google.common.truth.Truth.assertThat;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Promises 2 and 5: one computation per key, and what invalidation does to it. */
class WaitingTest {
  private final Cached cached = new Cached();
  private final Pause pause = new Pause();

  @AfterEach
  void nothingStaysOnRecord() {
    Innards.assertNoWaits();
  }

  @Test
  void callersOfOneKeyShareAComputation() throws Exception {
    Caller first = pause.computing(cached, "k", key -> "first");
    List<Caller> waiters =
        Stream.generate(() -> Caller.waiting(() -> cached.get("k"))).limit(5).toList();
    assertThat(cached.size()).isEqualTo(0);
    pause.release();
    assertThat(first.result()).isEqualTo("first");
    for (Caller waiter : waiters) {
      assertThat(waiter.result()).isEqualTo("first");
    }
    assertThat(cached.calls.get()).isEqualTo(1);
  }

  @Test
  void endOfAComputationWakesItsWaiters() throws Exception {
    // Waiters also poll, which would hide a lost wake-up from every other test.
    List<Consumer<MemoEntry>> endings = List.of(
        entry -> cached.engine().complete(entry, "done"),
        entry -> cached.engine().share(entry, new CompletableFuture<>()),
        entry -> cached.engine().discard(entry));
    for (Consumer<MemoEntry> ending : endings) {
      MemoEntry entry = cached.entry(ending);
      assertThat(cached.engine().claim(entry)).isTrue();
      Caller waiter = Caller.waiting(() -> cached.get(ending));
      assertThat(Innards.awaitedEntries()).containsKey(entry);
      ending.accept(entry);
      assertThat(Innards.awaitedEntries()).isEmpty();
      waiter.result();
    }
  }

  @Test
  void otherKeysNeverWaitEvenWithTheSameHash() throws Exception {
    Caller slow = pause.computing(cached, "Aa", key -> "slow");
    assertThat(cached.get("BB", key -> "quick")).isEqualTo("quick");
    for (int key = 0; key < 1000; key++) {
      assertThat(cached.get(key, k -> k)).isEqualTo(key);
    }
    Caller waiter = Caller.waiting(() -> cached.get("Aa"));
    pause.release();
    assertThat(slow.result()).isEqualTo("slow");
    assertThat(waiter.result()).isEqualTo("slow");
  }

  @Test
  void noMonitorIsHeldWhileComputingOrWaiting() throws Exception {
    Caller computing = pause.computing(cached, "k", key -> 1);
    Caller waiter = Caller.waiting(() -> cached.get("k"));
    long[] ids = {computing.thread.getId(), waiter.thread.getId()};
    for (var info : ManagementFactory.getThreadMXBean().getThreadInfo(ids, true, true)) {
      assertThat(info.getLockedMonitors()).isEmpty();
      assertThat(info.getLockedSynchronizers()).isEmpty();
    }
    pause.release();
    assertThat(waiter.result()).isEqualTo(1);
  }

  @Test
  void synchronizedMethodThatWaitsGetsItsMonitorBack() throws Exception {
    Object monitor = new Object();
    AtomicBoolean ready = new AtomicBoolean();
    cached.monitor = monitor;
    cached.body = key -> {
      while (!ready.get()) {
        monitor.wait();
      }
      return "done";
    };
    Caller first = new Caller(() -> cached.get("k"));
    Caller.until(() -> cached.calls.get() == 1);
    Caller second = Caller.waiting(() -> cached.get("k"));
    Caller notifier = new Caller(() -> {
      synchronized (monitor) {
        ready.set(true);
        monitor.notify();
      }
      return "notified";
    });
    assertThat(notifier.result()).isEqualTo("notified");
    assertThat(first.result()).isEqualTo("done");
    assertThat(second.result()).isEqualTo("done");
    assertThat(cached.calls.get()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"invalidate", "clear", "invalidate among collisions", "clear among collisions"})
  void forgottenComputationAnswersOnlyItsOwnCallers(String how) throws Exception {
    if (how.endsWith("collisions")) {
      cached.get("AaBB");
      cached.get("BBAa");
      cached.get("BBBB");
    }
    Caller old = pause.computing(cached, "AaAa", key -> "old");
    Caller waiter = Caller.waiting(() -> cached.get("AaAa"));
    if (how.startsWith("clear")) {
      cached.clear();
    } else {
      cached.invalidate("AaAa");
    }
    long others = cached.size();
    assertThat(cached.get("AaAa", key -> "new")).isEqualTo("new");
    pause.release();
    assertThat(old.result()).isEqualTo("old");
    assertThat(waiter.result()).isEqualTo("old");
    assertThat(cached.get("AaAa")).isEqualTo("new");
    assertThat(cached.size()).isEqualTo(others + 1);
  }

  @Test
  void forgottenComputationThatFailsLeavesItsSuccessor() throws Exception {
    Caller old = pause.computing(cached, "k", key -> Integer.valueOf("x"));
    cached.invalidate("k");
    cached.get("k", key -> "new");
    pause.release();
    assertThat(old.failure()).isInstanceOf(NumberFormatException.class);
    assertThat(cached.get("k")).isEqualTo("new");
  }

  @Test
  void invalidateLeavesOtherKeys() throws Exception {
    cached.get("Aa");
    cached.invalidate("BB");
    cached.invalidate("absent");
    assertThat(cached.get("Aa")).isEqualTo(1);
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void tenThousandVirtualThreadsWaitOnSlowKeys() throws Exception {
    int keys = 100;
    int threads = 10_000;
    CountDownLatch release = new CountDownLatch(1);
    cached.body = key -> {
      Caller.await(release);
      return key;
    };
    var executor = (ExecutorService)
        Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    List<Future<Object>> calls = IntStream.range(0, threads)
        .mapToObj(i -> executor.submit(() -> cached.get(i % keys)))
        .toList();
    // They can all be asleep at once only if none of them holds on to a carrier.
    Map<?, ?> waiting = Innards.waitingThreads();
    Caller.until(() -> waiting.size() == threads - keys);
    release.countDown();
    for (int i = 0; i < threads; i++) {
      assertThat(calls.get(i).get(30, TimeUnit.SECONDS)).isEqualTo(i % keys);
    }
    executor.shutdown();
    assertThat(cached.calls.get()).isEqualTo(keys);
  }
}
