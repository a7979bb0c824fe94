package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;
import static dev.curryleaf.engine.harness.Threads.assertNoLockHeld;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Combinations;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.Declaration.Returns;
import dev.curryleaf.engine.harness.Logs;
import dev.curryleaf.engine.harness.Pause;
import dev.curryleaf.memo.Memos;
import dev.curryleaf.memo.Registration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Settings override what the annotation declares. */
class SettingsTest {
  private static final long SECOND = 1_000_000_000;
  private static final Declaration LIMITED = memoized()
      .maxSize(5)
      .expireAfterWrite(100 * SECOND)
      .expireAfterAccess(80 * SECOND)
      .refreshAfterWrite(50 * SECOND);

  @RegisterExtension
  final Logs logs = new Logs();

  private final Map<String, String> settings = new HashMap<>();
  private final Registration configured = Memos.configure(settings::get);
  private final AtomicLong now = new AtomicLong();
  private final List<Runnable> refreshes = new ArrayList<>();

  @AfterEach
  void restore() {
    configured.close();
  }

  private static String key(CachedMethod cached, String setting) {
    return "curryleaf.caches." + cached.handle().name() + "." + setting;
  }

  private CachedMethod with(Declaration declaration, String setting, String value) {
    CachedMethod cached = declaration.create();
    settings.put(key(cached, setting), value);
    cached.useClock(now::get);
    cached.handle().useExecutor(refreshes::add);
    return cached;
  }

  private static long sizeWhenFull(CachedMethod cached) throws Exception {
    for (int key = 0; key < 20; key++) {
      cached.get(key);
    }
    return cached.size();
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "' 1_0 ', 10", "99999999999999999999, 20"})
  void maxSizeIsReplacedAndReadOnce(String value, long size) throws Exception {
    CachedMethod cached = with(LIMITED, "max-size", value);
    settings.clear();
    assertThat(sizeWhenFull(cached)).isEqualTo(size);
    assertThat(sizeWhenFull(LIMITED.create())).isEqualTo(5);
    assertThat(logs.messages()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "expire-after-write, 1m, 60",
    "expire-after-write, PT1M10S, 70",
    "expire-after-access, 3000 MS, 3",
    "expire-after-access, 999999999999d, 100"
  })
  void expiryIsReplaced(String setting, String value, long seconds) throws Exception {
    CachedMethod cached = with(LIMITED, setting, value);
    cached.get("k");
    now.set(seconds * SECOND - 1);
    assertThat(cached.size()).isEqualTo(1);
    now.set(seconds * SECOND);
    assertThat(cached.size()).isEqualTo(0);
  }

  @Test
  void refreshIsReplaced() throws Exception {
    CachedMethod cached = with(LIMITED, "refresh-after-write", "2s");
    cached.get("k");
    now.set(2 * SECOND);
    cached.get("k");
    assertThat(refreshes).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "max-size, many",
    "max-size, 0",
    "max-size, -1",
    "max-size, ''",
    "enabled, no",
    "expire-after-write, 5",
    "expire-after-write, 0s",
    "expire-after-write, 99999999999999999999x",
    "expire-after-write, 10s",
    "expire-after-access, -PT1S",
    "refresh-after-write, 1h"
  })
  void badValueIsLoggedOnceWithItsKeyAndTheAnnotationStands(String setting, String value)
      throws Exception {
    CachedMethod cached = with(LIMITED, setting, value);
    assertThat(sizeWhenFull(LIMITED.create())).isEqualTo(5);
    cached.get("k");
    now.set(50 * SECOND);
    assertThat(cached.get("k")).isEqualTo(1);
    assertThat(refreshes).hasSize(1);
    assertThat(logs.messages()).hasSize(1);
    assertThat(logs.messages().get(0)).contains(key(cached, setting));
  }

  @ParameterizedTest
  @CsvSource({
    "max-size, 1",
    "expire-after-write, 1s",
    "expire-after-access, 1s",
    "refresh-after-write, 1s"
  })
  void limitThatIsNotDeclaredIsLoggedAndIgnored(String setting, String value) throws Exception {
    CachedMethod cached = with(memoized(), setting, value);
    sizeWhenFull(cached);
    now.set(10 * SECOND);
    assertThat(sizeWhenFull(cached)).isEqualTo(20);
    assertThat(cached.runs.get()).isEqualTo(20);
    assertThat(logs.messages().get(0)).contains(key(cached, setting));
  }

  @ParameterizedTest
  @MethodSource(Combinations.OF_VALUES)
  void withCachingOffEveryCallRunsTheMethod(Declaration declaration) throws Exception {
    settings.put("curryleaf.enabled", "false");
    CachedMethod cached = declaration.create();
    cached.put("k", "put");
    Pause pause = new Pause();
    Caller first = pause.computing(cached, "k", key -> "first");
    assertThat(List.of(cached.get("k"), cached.get("k"))).containsExactly(2, 3);
    pause.release();
    assertThat(first.result()).isEqualTo("first");
    assertThrows(NumberFormatException.class, () -> cached.get("k", key -> Long.valueOf("x")));
    assertThat(cached.peek("k")).isEmpty();
    assertThat(cached.size()).isEqualTo(0);
  }

  @ParameterizedTest
  @EnumSource(names = {"INT", "FUTURE"})
  void withCachingOffPrimitivesAndFuturesStillArrive(Returns type) throws Exception {
    CachedMethod cached = with(memoized().returning(type), "enabled", "false");
    cached.body =
        key -> type == Returns.INT ? cached.runs.get() : completedFuture(cached.runs.get());
    for (int run = 1; run <= 2; run++) {
      assertThat(type == Returns.INT ? cached.get("k") : cached.future("k").getNow(null))
          .isEqualTo(run);
    }
  }

  @Test
  void oneCacheMayBeOnWhileTheRestAreOff() throws Exception {
    settings.put("curryleaf.enabled", "false");
    assertThat(sizeWhenFull(with(LIMITED, "enabled", "true"))).isEqualTo(5);
    assertThat(sizeWhenFull(memoized().create())).isEqualTo(0);
  }

  @Test
  void systemPropertyAppliesUnlessTheSourceHasTheKey() throws Exception {
    String key = key(LIMITED.create(), "max-size");
    System.setProperty(key, "3");
    try {
      assertThat(sizeWhenFull(LIMITED.create())).isEqualTo(3);
      assertThat(sizeWhenFull(with(LIMITED, "max-size", "4"))).isEqualTo(4);
    } finally {
      System.clearProperty(key);
    }
  }

  /** Runs the action when the source is first asked anything, and returns the cache's size. */
  @SuppressWarnings("try") // A registration is only ever closed.
  private static long sizeIfSourceDoes(CachedMethod cached, Runnable action) throws Exception {
    AtomicBoolean done = new AtomicBoolean();
    try (Registration source = Memos.configure(key -> {
      if (!done.getAndSet(true)) {
        action.run();
      }
      return key.endsWith("max-size") ? "2" : null;
    })) {
      return sizeWhenFull(cached);
    }
  }

  @Test
  void sourceMayThrow() throws Exception {
    var failure = new UnsupportedOperationException();
    assertThat(sizeIfSourceDoes(LIMITED.create(), () -> {
          throw failure;
        }))
        .isEqualTo(2);
    assertThat(logs.failures()).containsExactly(failure);
  }

  @Test
  void sourceMayUseTheVeryCacheThatItConfigures() throws Exception {
    CachedMethod cached = LIMITED.create();
    Runnable use = () -> {
      assertNoLockHeld();
      assertThat(assertDoesNotThrow(() -> cached.get("k", key -> "inner"))).isEqualTo("inner");
    };
    assertThat(sizeIfSourceDoes(cached, use)).isEqualTo(2);
  }

  @Test
  void sourceThatBlocksHoldsUpNoOtherCaller() throws Exception {
    CachedMethod cached = LIMITED.create();
    Pause pause = new Pause();
    Caller blocked = pause.start(() -> sizeIfSourceDoes(cached, pause::here));
    assertThat(sizeWhenFull(cached)).isEqualTo(2);
    pause.release();
    assertThat(blocked.result()).isEqualTo(2);
  }
}
