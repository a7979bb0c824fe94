package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;
import static dev.curryleaf.engine.harness.Threads.assertNoLockHeld;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Judged;
import dev.curryleaf.engine.harness.Logs;
import dev.curryleaf.engine.harness.Pause;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** User code that a cache calls may throw, block or use the cache: it runs under no lock. */
@ParameterizedClass
@EnumSource(CallbacksTest.Callback.class)
class CallbacksTest {
  enum Callback {
    KEEP_IF,
    LIFETIME,
    CLOCK,
    PREDICATE,
    EXECUTOR,
    KEEP_IF_OF_A_PUT,
    KEEP_IF_OF_A_REFRESH
  }

  @RegisterExtension
  final Logs logs = new Logs();

  private final AtomicLong now = new AtomicLong();
  private final CachedMethod cached =
      memoized().maxSize(1_000).keepIf().lifetime().refreshAfterWrite(10).create();
  private final Callback callback;

  CallbacksTest(Callback callback) {
    this.callback = callback;
    cached.useClock(now::get);
    cached.handle().useExecutor(Runnable::run);
  }

  /** Does something with the key "k" that makes the cache call back, and runs the action then. */
  private Object provoke(Runnable action) throws Exception {
    AtomicBoolean ran = new AtomicBoolean();
    Runnable once = () -> {
      if (!ran.getAndSet(true)) {
        action.run();
      }
    };
    Judged judged = Judged.whenAsked(once);
    switch (callback) {
      case KEEP_IF -> cached.get("k", key -> new Judged(judged.keep(), () -> Duration.ofDays(1)));
      case LIFETIME -> cached.get("k", key -> new Judged(() -> true, judged.lifetime()));
      case CLOCK ->
        cached.get("k", key -> {
          AtomicBoolean installed = new AtomicBoolean();
          cached.useClock(() -> installed.get() && judged.keep().getAsBoolean() ? 0 : now.get());
          return installed.getAndSet(true);
        });
      case PREDICATE -> {
        cached.put("k", "old");
        cached.invalidateIf(key -> judged.keep().getAsBoolean() && key.equals("k"));
      }
      case EXECUTOR -> {
        cached.handle().useExecutor(task -> {
          once.run();
          task.run();
        });
        refreshWith("new");
      }
      case KEEP_IF_OF_A_PUT -> cached.put("k", judged);
      case KEEP_IF_OF_A_REFRESH -> refreshWith(judged);
    }
    return ran.get();
  }

  private void refreshWith(Object result) throws Exception {
    cached.put("k", "old");
    now.addAndGet(10);
    cached.get("k", key -> result);
  }

  /** Needs every lock that the cache has. */
  private Object useOtherKeys() throws Exception {
    for (int key = 0; key < 200; key++) {
      assertThat(cached.get(key, k -> k)).isEqualTo(key);
      cached.put(key, "put");
    }
    cached.invalidateIf(key -> key instanceof Integer);
    return cached.size();
  }

  @Test
  void mayThrow() throws Exception {
    var failure = new UnsupportedOperationException();
    Caller caller = new Caller(() -> provoke(() -> {
      throw failure;
    }));
    if (callback == Callback.EXECUTOR || callback == Callback.KEEP_IF_OF_A_REFRESH) {
      assertThat(caller.result()).isEqualTo(true);
      assertThat(logs.failures()).containsExactly(failure);
    } else {
      assertThat(caller.failure()).isSameInstanceAs(failure);
    }
    assertThat(new Caller(() -> cached.get("k", key -> "free")).result()).isAnyOf("free", "old");
    new Caller(this::useOtherKeys).result();
  }

  @Test
  void mayBlockAndThenLosesToAnInvalidation() throws Exception {
    Pause pause = new Pause();
    Caller blocked = pause.start(() -> provoke(pause::here));
    new Caller(this::useOtherKeys).result();
    new Caller(Executors.callable(cached::clear)).result();
    pause.release();
    assertThat(blocked.result()).isEqualTo(true);
    // A put that is still under way may take effect after the invalidation.
    if (callback != Callback.KEEP_IF_OF_A_PUT) {
      assertThat(cached.peek("k")).isEmpty();
    }
  }

  @Test
  void mayUseTheCache() throws Exception {
    Caller caller = new Caller(() -> provoke(() -> {
      assertNoLockHeld();
      assertDoesNotThrow(this::useOtherKeys);
      cached.invalidate("k");
    }));
    assertThat(caller.result()).isEqualTo(true);
    assertThat(logs.failures()).isEmpty();
  }
}
