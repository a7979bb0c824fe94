package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Declaration.Host;
import dev.curryleaf.engine.harness.Declaration.Returns;
import dev.curryleaf.engine.harness.Pause;
import dev.curryleaf.memo.MemoCycleException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Promises 2 and 4: how a thread waits for another's computation, and what ends the wait. */
class WaitersTest {
  private final Pause pause = new Pause();

  /**
   * A waiter also looks for itself, first after 100 ms, which would hide a lost wake-up from every
   * other test. A busy machine only makes this one try again.
   */
  @ParameterizedTest
  @ValueSource(strings = {"kept", "not kept", "failed", "future"})
  void endOfAComputationWakesItsWaiters(String ending) throws Exception {
    CachedMethod cached = memoized()
        .skipNulls()
        .returning(ending.equals("future") ? Returns.FUTURE : Returns.OBJECT)
        .create();
    cached.body = key -> switch (ending) {
      case "not kept" -> null;
      case "failed" -> throw new IOException();
      case "future" -> new CompletableFuture<>();
      default -> key;
    };
    boolean woken = false;
    for (int attempt = 0; attempt < 200 && !woken; attempt++) {
      int key = attempt;
      Pause computing = new Pause();
      computing.computing(cached, key, cached.body);
      long start = System.nanoTime();
      Caller waiter = Caller.waiting(() -> cached.get(key));
      computing.release();
      Caller.until(() -> !waiter.thread.isAlive());
      woken = System.nanoTime() - start < TimeUnit.MILLISECONDS.toNanos(90);
    }
    assertThat(woken).isTrue();
  }

  @Test
  void noMonitorIsHeldWhileComputingOrWaiting() throws Exception {
    CachedMethod cached = memoized().create();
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

  @ParameterizedTest
  @EnumSource(names = {"CLASS", "STATIC"})
  void synchronizedMethodThatWaitsGetsItsMonitorBack(Host host) throws Exception {
    CachedMethod cached = memoized().in(host).synchronizedMethod().create();
    Object monitor = cached.monitor();
    AtomicBoolean ready = new AtomicBoolean();
    cached.body = key -> {
      while (!ready.get()) {
        monitor.wait();
      }
      return "done";
    };
    Caller first = new Caller(() -> cached.get("k"));
    Caller.until(() -> cached.runs.get() == 1);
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
    assertThat(cached.runs.get()).isEqualTo(1);
  }

  @Test
  void interruptedWaiterThrowsIfItMayAndDisturbsNobody() throws Exception {
    CachedMethod cached = memoized().interruptible().create();
    Caller first = pause.computing(cached, "k", key -> "first");
    Caller leaving = Caller.waiting(() -> cached.get("k"));
    Caller staying = Caller.waiting(() -> cached.get("k"));
    leaving.thread.interrupt();
    assertThat(leaving.failure()).isInstanceOf(InterruptedException.class);
    pause.release();
    assertThat(first.result()).isEqualTo("first");
    assertThat(staying.result()).isEqualTo("first");
    assertThat(cached.get("k")).isEqualTo("first");
  }

  @Test
  void cycleAcrossThreadsNamesEachMethod() throws Exception {
    CachedMethod one = memoized().create();
    CachedMethod other = memoized().in(Host.STATIC).create();
    Caller first = pause.computing(one, "k", other::get);
    Caller second = Caller.waiting(() -> other.get("k", one::get));
    pause.release();
    assertThat(first.failure())
        .hasMessageThat()
        .containsMatch("(Things\\w+\\.load).*(?!\\1)Things\\w+\\.load");
    assertThat(second.failure()).isInstanceOf(MemoCycleException.class);
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void tenThousandVirtualThreadsWaitOnSlowKeys() throws Exception {
    CachedMethod cached = memoized().create();
    int keys = 100;
    int threads = 10_000;
    CountDownLatch release = new CountDownLatch(1);
    cached.body = key -> {
      Caller.await(release);
      return key;
    };
    var executor = (ExecutorService)
        Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    Queue<Thread> started = new ConcurrentLinkedQueue<>();
    List<Future<Object>> calls = IntStream.range(0, threads)
        .mapToObj(i -> executor.submit(() -> {
          started.add(Thread.currentThread());
          return cached.get(i % keys);
        }))
        .toList();
    // They can all be asleep at once only if none of them holds on to a carrier.
    Caller.until(() -> started.size() == threads && cached.runs.get() == keys);
    for (Thread thread : started) {
      Caller.until(() -> thread.getState() != Thread.State.RUNNABLE);
    }
    release.countDown();
    for (int i = 0; i < threads; i++) {
      assertThat(calls.get(i).get(30, TimeUnit.SECONDS)).isEqualTo(i % keys);
    }
    executor.shutdown();
    assertThat(cached.runs.get()).isEqualTo(keys);
  }

  @Test
  void skippedNullReachesWaitersButIsNotKept() throws Exception {
    CachedMethod skipping = memoized().skipNulls().create();
    Caller first = pause.computing(skipping, "k", key -> null);
    Caller waiter = Caller.waiting(() -> skipping.get("k"));
    pause.release();
    assertThat(first.result()).isNull();
    assertThat(waiter.result()).isNull();
    assertThat(skipping.size()).isEqualTo(0);
    assertThat(skipping.get("k")).isEqualTo(2);
    assertThat(skipping.get("k")).isEqualTo(2);
  }
}
