package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.Declaration.Host;
import dev.curryleaf.engine.harness.Declaration.Returns;
import dev.curryleaf.engine.harness.Forgetting;
import dev.curryleaf.engine.harness.Logs;
import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Refreshes of methods that return futures or primitives, or are synchronized. */
@SuppressWarnings("FutureReturnValueIgnored") // Bodies return Object; the cache reads the futures.
class RefreshOfOtherMethodsTest {
  @RegisterExtension
  final Logs logs = new Logs();

  private final AtomicLong now = new AtomicLong();
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final CompletableFuture<Object> source = new CompletableFuture<>();

  /** Gives a cache whose result for "k" is due for a refresh. */
  private CachedMethod due(Declaration declaration, Object old) {
    CachedMethod cached =
        declaration.refreshAfterWrite(10).expireAfterWrite(100).create();
    cached.useClock(now::get);
    cached.handle().useExecutor(tasks::add);
    cached.put("k", old);
    now.addAndGet(10);
    return cached;
  }

  /** Gives a cache whose refresh of "k" has returned the pending {@link #source}. */
  private CachedMethod awaitingSource(Returns type) throws Exception {
    CachedMethod cached = due(memoized().returning(type), completedFuture("old"));
    cached.body = key -> source;
    cached.get("k");
    tasks.remove().run();
    cached.body = key -> completedFuture("computed");
    return cached;
  }

  @ParameterizedTest
  @EnumSource(names = {"FUTURE", "OBJECT"})
  void oldValueIsGivenUntilTheNewFutureCompletes(Returns type) throws Exception {
    CachedMethod cached = awaitingSource(type);
    now.addAndGet(50);
    assertThat(cached.future("k").getNow("pending")).isEqualTo("old");
    assertThat(tasks).isEmpty();
    source.complete("new");
    now.addAndGet(99);
    assertThat(cached.future("k").getNow("pending")).isEqualTo("new");
  }

  @ParameterizedTest
  @EnumSource(names = {"FUTURE", "OBJECT"})
  void futureThatFailsIsLoggedAndLeavesTheOldValue(Returns type) throws Exception {
    CachedMethod cached = awaitingSource(type);
    var failure = new IOException();
    source.completeExceptionally(failure);
    assertThat(logs.failures()).containsExactly(failure);
    now.set(99);
    assertThat(cached.future("k").getNow("pending")).isEqualTo("old");
    assertThat(tasks).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void pendingRefreshLoses(Forgetting how) throws Exception {
    CachedMethod cached = awaitingSource(Returns.FUTURE);
    how.apply(cached, "k", completedFuture("put"));
    source.complete("stale");
    assertThat(cached.future("k").getNow("pending"))
        .isEqualTo(how == Forgetting.PUT ? "put" : "computed");
  }

  @Test
  void callerSharesAPendingRefreshOnceTheOldValueHasExpired() throws Exception {
    CachedMethod cached = awaitingSource(Returns.FUTURE);
    now.set(100);
    var copy = cached.future("k");
    source.complete("new");
    assertThat(copy.getNow("pending")).isEqualTo("new");
    assertThat(cached.size()).isEqualTo(1);
  }

  @Test
  void primitiveResultIsReplaced() throws Exception {
    CachedMethod cached = due(memoized().returning(Returns.INT), 70);
    assertThat(cached.get("k", key -> 71)).isEqualTo(70);
    tasks.remove().run();
    assertThat(cached.get("k")).isEqualTo(71);
  }

  @ParameterizedTest
  @EnumSource(names = {"CLASS", "STATIC"})
  void refreshThatWaitsForTheMonitorDoesNotHoldUpItsOwner(Host host) throws Exception {
    CachedMethod cached = due(memoized().in(host).synchronizedMethod(), "old");
    cached.get("k", key -> "refreshed");
    Caller owner = new Caller(() -> {
      Object monitor = cached.monitor();
      synchronized (monitor) {
        Caller refresh = new Caller(Executors.callable(tasks.remove()));
        Caller.until(() -> refresh.thread.getState() == Thread.State.BLOCKED);
        now.set(100);
        cached.get("k", key -> "computed");
        return refresh;
      }
    });
    ((Caller) owner.result()).result();
    assertThat(cached.get("k")).isEqualTo("computed");
  }
}
