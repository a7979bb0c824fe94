package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.Declaration.Host;
import dev.curryleaf.engine.harness.MapStore;
import dev.curryleaf.engine.harness.Pause;
import dev.curryleaf.engine.harness.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A waiter tells its pool that it blocks, so that the pool's other tasks still run. */
class ForkJoinPoolTest {
  private final Pause pause = new Pause();
  private ForkJoinPool pool = new ForkJoinPool(2);

  @AfterEach
  void stop() {
    pool.shutdownNow();
  }

  static Stream<Declaration> declarations() {
    return Stream.of(
        memoized(),
        memoized().interruptible(),
        memoized().store(MapStore.class),
        memoized().in(Host.MEMOIZER));
  }

  /** Returns once a thread of the pool is waiting for the key. */
  private Future<Object> waiting(CachedMethod cached) throws Exception {
    var thread = new CompletableFuture<Thread>();
    Future<Object> call = pool.submit(() -> {
      thread.complete(Thread.currentThread());
      return cached.get("k");
    });
    Thread worker = Caller.result(thread);
    Caller.until(() -> Threads.isWaitingInEngine(worker));
    return call;
  }

  @ParameterizedTest
  @MethodSource("declarations")
  void computationMayNeedThePoolThatItsWaitersFill(Declaration declaration) throws Exception {
    CachedMethod cached = declaration.create();
    Caller first = pause.computing(cached, "k", key -> Caller.result(pool.submit(() -> "done")));
    List<Future<Object>> waiters = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      waiters.add(waiting(cached));
    }
    pause.release();
    assertThat(first.result()).isEqualTo("done");
    for (Future<Object> waiter : waiters) {
      assertThat(Caller.result(waiter)).isEqualTo("done");
    }
  }

  @Test
  void waiterInAPoolThatMayNotGrowStillGetsItsResult() throws Exception {
    pool = new ForkJoinPool(
        1,
        ForkJoinPool.defaultForkJoinWorkerThreadFactory,
        null,
        false,
        0,
        1,
        1,
        null,
        1,
        TimeUnit.MINUTES);
    CachedMethod cached = memoized().create();
    pause.computing(cached, "k", key -> "done");
    Future<Object> waiter = waiting(cached);
    pause.release();
    assertThat(Caller.result(waiter)).isEqualTo("done");
  }
}
