package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Declaration.Host;
import dev.curryleaf.engine.harness.Logs;
import java.lang.ref.WeakReference;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Where refreshes run by default. {@code ForkedJvmTest} shows that they let the JVM exit. */
class RefreshThreadsTest {
  private static final InheritableThreadLocal<String> TENANT = new InheritableThreadLocal<>();

  @RegisterExtension
  final Logs logs = new Logs();

  private final AtomicLong now = new AtomicLong();

  private CachedMethod refreshing(Host host) {
    CachedMethod cached = memoized().in(host).refreshAfterWrite(10).create();
    cached.useClock(now::get);
    return cached;
  }

  private Object refresh(CachedMethod cached, CachedMethod.Body body) throws Exception {
    cached.put("k", "old");
    now.addAndGet(10);
    cached.get("k", body);
    Caller.until(() -> !cached.peek("k").equals(Optional.of("old")));
    return cached.peek("k").orElseThrow();
  }

  @Test
  void threadIsADaemonOutsideTheCommonPoolAndVirtualWhereItCanBe() throws Exception {
    Thread thread = (Thread) refresh(refreshing(Host.CLASS), key -> Thread.currentThread());
    assertThat(thread.isDaemon()).isTrue();
    assertThat(thread).isNotInstanceOf(ForkJoinWorkerThread.class);
    assertThat(thread.toString().startsWith("VirtualThread"))
        .isEqualTo(Runtime.version().feature() >= 21);
  }

  @Test
  void threadInheritsNoThreadLocal() throws Exception {
    Caller caller = new Caller(() -> {
      TENANT.set("one tenant");
      return refresh(refreshing(Host.CLASS), key -> String.valueOf(TENANT.get()));
    });
    assertThat(caller.result()).isEqualTo("null");
  }

  /** Service loaders and JDBC drivers look there for the application's classes. */
  @Test
  void refreshHasTheContextClassLoaderOfItsCaller() throws Exception {
    ClassLoader loader = new ClassLoader() {};
    Caller caller = new Caller(() -> {
      Thread.currentThread().setContextClassLoader(loader);
      return refresh(
          refreshing(Host.CLASS), key -> Thread.currentThread().getContextClassLoader() == loader);
    });
    assertThat(caller.result()).isEqualTo(true);
  }

  @Test
  void stalledBackendGetsABoundedNumberOfRefreshesAndAllCatchUpLater() throws Exception {
    int keys = 3_000;
    CachedMethod cached = refreshing(Host.CLASS);
    CountDownLatch recovered = new CountDownLatch(1);
    cached.body = key -> {
      Caller.await(recovered);
      return "new";
    };
    for (int key = 0; key < keys; key++) {
      cached.put(key, "old");
    }
    now.set(10);
    try {
      for (int key = 0; key < keys; key++) {
        assertThat(cached.get(key)).isEqualTo("old");
      }
      Caller.until(() -> cached.runs.get() > 0);
      assertThat(cached.runs.get()).isAtMost(256);
      assertThat(logs.messages().size()).isLessThan(10);
    } finally {
      recovered.countDown();
    }
    for (int key = 0; key < keys; key++) {
      int due = key;
      Caller.until(() -> {
        now.incrementAndGet();
        return assertDoesNotThrow(() -> cached.get(due)).equals("new");
      });
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CLASS", "STATIC"})
  void finishedRefreshKeepsNoInstanceOrClassLoader(Host host) throws Exception {
    Caller.untilCollected(refreshAndDiscard(host));
  }

  /** The monitor is the instance, or else a class that has a loader to itself. */
  private WeakReference<Object> refreshAndDiscard(Host host) throws Exception {
    CachedMethod cached = refreshing(host);
    assertThat(refresh(cached, key -> "new")).isEqualTo("new");
    return new WeakReference<>(cached.monitor());
  }

  @Test
  void finishedRefreshKeepsNeitherItsOtherArgumentsNorTheOldResult() throws Exception {
    CachedMethod cached = refreshing(Host.CLASS);
    var old = new WeakReference<>(cached.get("k", key -> new Object()));
    CachedMethod.Body body = key -> now.get();
    var argument = new WeakReference<>(body);
    now.set(10);
    cached.get("k", body);
    body = null;
    Caller.untilCollected(argument);
    Caller.untilCollected(old);
    assertThat(cached.peek("k")).hasValue(10L);
  }
}
