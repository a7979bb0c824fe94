package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.base.Throwables;
import com.google.common.collect.Range;
import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Combinations;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.Forgetting;
import dev.curryleaf.engine.harness.Judged;
import dev.curryleaf.engine.harness.Logs;
import dev.curryleaf.engine.harness.Pause;
import dev.curryleaf.memo.MemoStats;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code refreshAfterWrite} on each kind of host. The test runs the refreshes when it chooses. */
@ParameterizedClass
@MethodSource("declarations")
class RefreshTest {
  private static final long SECOND = 1_000_000_000;
  private static final long REFRESH = 60 * SECOND;
  private static final long EXPIRY = 3_600 * SECOND;

  @RegisterExtension
  final Logs logs = new Logs();

  private final AtomicLong now = new AtomicLong();
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final Pause pause = new Pause();
  private final CachedMethod cached;

  RefreshTest(Declaration declaration) throws Exception {
    cached = declaration.create();
    cached.useClock(now::get);
    cached.handle().useExecutor(tasks::add);
    cached.get("k", key -> "old");
  }

  static List<Declaration> declarations() {
    return Combinations.onEveryHost(memoized()
        .refreshAfterWrite(REFRESH)
        .expireAfterWrite(EXPIRY)
        .maxSize(10)
        .keepIf()
        .stats());
  }

  /** Makes "k" due, and has a call ask for its refresh. */
  private Runnable requestRefresh(CachedMethod.Body body) throws Exception {
    now.addAndGet(REFRESH);
    cached.body = body;
    assertThat(cached.get("k")).isEqualTo("old");
    cached.body = key -> "computed";
    assertThat(tasks).hasSize(1);
    Runnable task = tasks.remove();
    return () -> {
      cached.body = body;
      task.run();
    };
  }

  /** Returns once a refresh of "k" is under way and held. */
  private Caller refreshing(CachedMethod.Body body) throws Exception {
    Runnable refresh = requestRefresh(key -> {
      pause.here();
      return body.apply(key);
    });
    Caller caller = pause.start(Executors.callable(refresh));
    cached.body = key -> "computed";
    return caller;
  }

  @Test
  void youngResultAndPeekStartNothing() throws Exception {
    now.set(REFRESH - 1);
    assertThat(cached.get("k")).isEqualTo("old");
    now.set(2 * REFRESH);
    assertThat(cached.peek("k")).hasValue("old");
    assertThat(tasks).isEmpty();
  }

  @Test
  void callersGetTheOldResultAtOnceAndStartOneRefresh() throws Exception {
    Caller refresh = refreshing(key -> "new");
    now.addAndGet(10 * REFRESH);
    assertThat(cached.get("k")).isEqualTo("old");
    assertThat(cached.size()).isEqualTo(1);
    pause.release();
    refresh.result();
    assertThat(cached.get("k")).isEqualTo("new");
    assertThat(tasks).isEmpty();
    assertThat(cached.size()).isEqualTo(1);
    assertThat(cached.stats()).isEqualTo(new MemoStats(3, 1, 0));
  }

  @Test
  void newResultIsAsYoungAsTheEndOfItsRefresh() throws Exception {
    requestRefresh(key -> now.addAndGet(5)).run();
    long written = now.get();
    now.set(written + REFRESH - 1);
    assertThat(cached.get("k")).isEqualTo(written);
    assertThat(tasks).isEmpty();
    now.set(written + EXPIRY - 1);
    assertThat(cached.peek("k")).hasValue(written);
    now.set(written + EXPIRY);
    assertThat(cached.peek("k")).isEmpty();
  }

  static Stream<Throwable> failures() {
    return Stream.of(new IOException(), new InterruptedException(), new StackOverflowError());
  }

  @ParameterizedTest
  @MethodSource("failures")
  void failureIsLoggedAndTheNextTryWaits(Throwable failure) throws Exception {
    Runnable refresh = requestRefresh(key -> {
      Throwables.throwIfInstanceOf(failure, Error.class);
      throw (Exception) failure;
    });
    new Caller(Executors.callable(refresh)).result();
    assertThat(logs.failures()).containsExactly(failure);
    assertThat(logs.messages().get(0)).contains(cached.handle().name());
    assertThat(cached.get("k")).isEqualTo("old");
    assertThat(tasks).isEmpty();
    requestRefresh(key -> "new").run();
    assertThat(cached.get("k")).isEqualTo("new");
  }

  @Test
  void oldResultOutlastsAnOutageOnlyUntilItExpires() throws Exception {
    cached.body = key -> {
      throw new IOException();
    };
    for (long time = 0; time < EXPIRY; time += SECOND) {
      now.set(time);
      assertThat(cached.get("k")).isEqualTo("old");
      for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
        task.run();
      }
    }
    assertThat(cached.runs.get()).isIn(Range.closed(5, 600));
    now.set(EXPIRY);
    assertThrows(IOException.class, () -> cached.get("k"));
  }

  @Test
  void unwantedResultOfARefreshTakesTheOldOneAlong() throws Exception {
    requestRefresh(key -> Judged.unwanted()).run();
    assertThat(cached.get("k", key -> "computed")).isEqualTo("computed");
    assertThat(tasks).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void refreshUnderWayLoses(Forgetting how) throws Exception {
    Caller refresh = refreshing(key -> "stale");
    how.apply(cached, "k", "put");
    pause.release();
    refresh.result();
    assertThat(cached.get("k")).isEqualTo(how == Forgetting.PUT ? "put" : "computed");
  }

  @ParameterizedTest
  @EnumSource
  void refreshUnderWayLosesAlsoOnceItsResultHasExpired(Forgetting how) throws Exception {
    Caller refresh = refreshing(key -> "stale");
    now.set(EXPIRY);
    assertThat(cached.size()).isEqualTo(0);
    how.apply(cached, "k", "put");
    Object fresh = new Caller(() -> cached.get("k")).result();
    assertThat(fresh).isEqualTo(how == Forgetting.PUT ? "put" : "computed");
    pause.release();
    refresh.result();
    assertThat(cached.get("k")).isEqualTo(fresh);
    assertThat(cached.size()).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource
  void refreshThatHasNotStartedLoses(Forgetting how) throws Exception {
    Runnable refresh = requestRefresh(key -> "stale");
    how.apply(cached, "k", "put");
    Object fresh = cached.get("k");
    refresh.run();
    assertThat(cached.get("k")).isEqualTo(fresh);
    assertThat(fresh).isEqualTo(how == Forgetting.PUT ? "put" : "computed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"expired", "evicted"})
  void callerWaitsForARefreshUnderWayOnceTheOldResultIsGone(String how) throws Exception {
    Caller refresh = refreshing(key -> "new");
    if (how.equals("expired")) {
      now.set(EXPIRY);
    }
    for (int key = 0; cached.peek("k").isPresent() && key < 10_000; key++) {
      for (int use = 0; use < 4; use++) {
        cached.get(key);
      }
    }
    Caller waiter = Caller.waiting(() -> cached.get("k"));
    pause.release();
    refresh.result();
    assertThat(waiter.result()).isEqualTo("new");
    assertThat(cached.size()).isAtMost(10);
  }

  @Test
  void refreshThatFailsAfterExpiryLeavesNoKeyStuck() throws Exception {
    Caller refresh = refreshing(key -> Integer.valueOf("x"));
    now.set(EXPIRY);
    Caller waiter = Caller.waiting(() -> cached.get("k"));
    pause.release();
    refresh.result();
    Caller.until(() -> !waiter.thread.isAlive());
    assertThat(cached.get("k")).isEqualTo("computed");
  }

  @Test
  void refreshThatNeverStartsHoldsNobodyUp() throws Exception {
    Runnable late = requestRefresh(key -> "late");
    now.set(EXPIRY);
    assertThat(new Caller(() -> cached.get("k")).result()).isEqualTo("computed");
    late.run();
    assertThat(cached.get("k")).isEqualTo("computed");
  }

  @Test
  void rejectedRefreshIsTriedAgainLater() throws Exception {
    cached.handle().useExecutor(task -> {
      throw new RejectedExecutionException();
    });
    now.set(REFRESH);
    assertThat(cached.get("k")).isEqualTo("old");
    cached.handle().useExecutor(tasks::add);
    requestRefresh(key -> "new").run();
    assertThat(cached.get("k")).isEqualTo("new");
  }

  @Test
  void refreshThatTheExecutorDropsIsTriedAgain() throws Exception {
    Caller.untilCollected(new WeakReference<>(requestRefresh(key -> "lost")));
    requestRefresh(key -> "new").run();
    assertThat(cached.get("k")).isEqualTo("new");
  }

  @Test
  void refreshThatOnlyWaitsIsNotStartedTwice() throws Exception {
    Runnable waiting = requestRefresh(key -> "new");
    Caller.untilCollected(new WeakReference<>(new Object()));
    now.addAndGet(REFRESH);
    assertThat(cached.get("k")).isEqualTo("old");
    assertThat(tasks).isEmpty();
    waiting.run();
    assertThat(cached.get("k")).isEqualTo("new");
  }

  @Test
  void refreshMayReadTheResultThatItReplaces() throws Exception {
    requestRefresh(key -> "after " + cached.get(key)).run();
    assertThat(cached.get("k")).isEqualTo("after old");
    assertThat(tasks).isEmpty();
  }

  @Test
  void refreshIsOfTheKeyAsItWasAtTheCall() throws Exception {
    cached.body = key -> Arrays.deepToString(new Object[] {key}) + cached.runs.get();
    List<String> list = new ArrayList<>(List.of("a"));
    int[] array = {1};
    for (int round = 0; round < 2; round++) {
      cached.get(list);
      cached.get(array);
      now.addAndGet(REFRESH);
    }
    list.set(0, "b");
    array[0] = 2;
    tasks.forEach(Runnable::run);
    assertThat(cached.peek(List.of("a"))).hasValue("[[a]]4");
    assertThat(cached.peek(new int[] {1})).hasValue("[[1]]5");
  }

  @Test
  void refreshMayChangeItsArgument() throws Exception {
    cached.body = key -> ((int[]) key)[0]++ + cached.runs.get();
    cached.get(new int[] {10});
    now.set(REFRESH);
    cached.get(new int[] {10});
    tasks.remove().run();
    assertThat(cached.peek(new int[] {10})).hasValue(13);
  }
}
