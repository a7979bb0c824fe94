package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.Memoized;
import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.Declaration.Returns;
import dev.curryleaf.engine.harness.Judged;
import dev.curryleaf.engine.harness.MapStore;
import dev.curryleaf.engine.harness.Pause;
import dev.curryleaf.memo.MemoCycleException;
import dev.curryleaf.memo.MemoKey;
import dev.curryleaf.memo.MemoMethod;
import dev.curryleaf.memo.MemoStats;
import dev.curryleaf.memo.MemoStore;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which promises the engine keeps when a store holds the results. */
@SuppressWarnings("FutureReturnValueIgnored") // Bodies return Object; the cache reads the futures.
public class StoresTest {
  private final Map<MemoKey, Object> results = new ConcurrentHashMap<>();
  private final Pause pause = new Pause();
  private final AtomicInteger opened = new AtomicInteger();
  private volatile Consumer<String> onCall = point -> {};
  private String scope;
  private boolean cheapHits;

  /** If set, the store's {@code putAsync} waits for it. */
  private CompletableFuture<?> slowWrite;

  private List<Object> learned;
  private final CachedMethod cached = stored(memoized().stats());

  /** The cache creates its store with {@code new}, so the store finds its test here. */
  private static volatile StoresTest running;

  @BeforeEach
  void becomeTheRunningTest() {
    running = this;
  }

  public static final class Store extends MapStore {
    private final StoresTest test = running;

    public Store() {
      super(running.results);
    }

    @Override
    public void open(MemoMethod method, Object owner) {
      test.opened.incrementAndGet();
      test.learned = Arrays.asList(method, owner);
      test.onCall.accept("open");
    }

    @Override
    public String scope() {
      return test.scope;
    }

    @Override
    public boolean hasCheapHits() {
      return test.cheapHits;
    }

    @Override
    public CompletionStage<?> putAsync(MemoKey key, Object result) {
      return test.slowWrite == null
          ? super.putAsync(key, result)
          : test.slowWrite.thenRun(() -> put(key, result));
    }

    @Override
    public Object get(MemoKey key) {
      Object result = super.get(key);
      test.onCall.accept("after get");
      return result;
    }

    @Override
    public void put(MemoKey key, Object result) {
      test.onCall.accept("before put");
      super.put(key, result);
      test.onCall.accept("after put");
    }

    @Override
    public void invalidate(MemoKey key) {
      test.onCall.accept("before removal");
      super.invalidate(key);
    }

    @Override
    public void clear() {
      test.onCall.accept("before removal");
      super.clear();
    }
  }

  private CachedMethod stored(Declaration declaration) {
    return declaration.store(Store.class).create();
  }

  private void once(String point, Runnable action) {
    AtomicBoolean done = new AtomicBoolean();
    onCall = onCall.andThen(reached -> {
      if (reached.equals(point) && !done.getAndSet(true)) {
        action.run();
      }
    });
  }

  private void forget(CachedMethod handle, boolean clear) {
    if (clear) {
      handle.clear();
    } else {
      handle.invalidate("k");
    }
  }

  private static void down() {
    throw new UnsupportedOperationException("down");
  }

  @Test
  void storeAloneHoldsTheResults() throws Exception {
    assertThat(List.of(cached.get("k"), cached.get("k"))).containsExactly(1, 1);
    assertThat(cached.size()).isEqualTo(1);
    results.clear();
    assertThat(cached.get("k")).isEqualTo(2);
    cached.invalidate("k");
    assertThat(results).isEmpty();
    assertThat(cached.stats()).isEqualTo(new MemoStats(1, 2, 0));
  }

  @Test
  void storeIsOpenedOnceAtFirstUseAndAgainAfterAFailure() throws Exception {
    assertThat(opened.get()).isEqualTo(0);
    once("open", StoresTest::down);
    assertThrows(UnsupportedOperationException.class, () -> cached.get("k"));
    once("open", pause::here);
    Caller first = pause.start(() -> cached.get("a", key -> key));
    Caller second = Caller.waiting(() -> cached.get("b", key -> key));
    pause.release();
    assertThat(List.of(first.result(), second.result())).containsExactly("a", "b");
    assertThat(opened.get()).isEqualTo(2);
  }

  static class Overloads {
    @Memoized(store = Store.class)
    String load(String key) {
      return "of a string";
    }

    @Memoized(store = Store.class)
    String load(Object key) {
      return "of an object";
    }

    @Memoized(store = Store.class)
    static String shared(int[] numbers, String text) {
      return text;
    }
  }

  @Test
  void storeLearnsItsMethodAndOwner() {
    String type = Overloads.class.getName();
    var overloads = new MemoizedStoresTest_Overloads();
    overloads.load("k");
    assertThat(learned)
        .containsExactly(new MemoMethod(type, "load", List.of("java.lang.String")), overloads);
    StoresTest_OverloadsFn.shared(new int[0], "");
    assertThat(learned.get(0).toString()).isEqualTo(type + ".shared(int[],java.lang.String)");
    assertThat(learned.get(1)).isNull();
  }

  @Test
  void keyCanBeReadButNotChanged() throws Exception {
    cached.get(new int[] {1});
    MemoKey key = results.keySet().iterator().next();
    assertThat(key.method()).isEqualTo(learned.get(0));
    ((int[]) key.arguments().get(0))[0] = 2;
    assertThat((int[]) key.arguments().get(0)).isEqualTo(new int[] {1});
    assertThat(cached.get(new int[] {1})).isEqualTo(1);
  }

  @Test
  void nullIsMaskedUnlessSkippedAndFailureIsNotStored() throws Exception {
    assertThrows(NumberFormatException.class, () -> cached.get("k", key -> Long.valueOf("x")));
    assertThat(stored(memoized().skipNulls()).get("k", key -> null)).isNull();
    assertThat(results).isEmpty();
    cached.get("k", key -> null);
    assertThat(results.values()).containsExactly(MemoStore.NullResult.INSTANCE);
    assertThat(cached.get("k")).isNull();
  }

  @Test
  void resultOfTheWrongTypeIsComputedAgain() throws Exception {
    CachedMethod cached = stored(memoized().returning(Returns.INT));
    assertThat(List.of(cached.get("k"), cached.get("k"))).containsExactly(1, 1);
    results.replaceAll((key, value) -> "text");
    assertThat(cached.get("k")).isEqualTo(2);
    results.replaceAll((key, value) -> MemoStore.NullResult.INSTANCE);
    assertThat(cached.get("k")).isEqualTo(3);
  }

  @Test
  void futureIsStoredAsItsValue() throws Exception {
    CachedMethod later = stored(memoized().returning(Returns.FUTURE));
    var source = new CompletableFuture<Object>();
    later.body =
        key -> key.equals("k") ? source : CompletableFuture.failedFuture(new IOException());
    var copies = List.of(later.future("k"), later.future("k"));
    assertThat(later.future("bad").isCompletedExceptionally()).isTrue();
    assertThat(results).isEmpty();
    source.complete("done");
    assertThat(results.values()).containsExactly("done");
    assertThat(copies.get(1).getNow(null)).isEqualTo("done");
    assertThat(later.future("k").getNow(null)).isEqualTo("done");
    assertThat(later.runs.get()).isEqualTo(2);
  }

  @Test
  void callersOfAPendingFutureWaitForItsWriteAndShareItMeanwhile() throws Exception {
    slowWrite = new CompletableFuture<>();
    CachedMethod later = stored(memoized().returning(Returns.FUTURE));
    var source = new CompletableFuture<Object>();
    later.body = key -> source;
    var first = later.future("k");
    source.complete("done");
    assertThat(first.isDone()).isFalse();
    var second = later.future("k");
    slowWrite.complete(null);
    assertThat(List.of(first.getNow("no"), second.getNow("no"))).containsExactly("done", "done");
    assertThat(results.values()).containsExactly("done");
    assertThat(later.runs.get()).isEqualTo(1);
  }

  @Test
  void futureThatIsDoneAlreadyIsWrittenByItsCaller() throws Exception {
    slowWrite = new CompletableFuture<>();
    CachedMethod later = stored(memoized().returning(Returns.FUTURE));
    later.body = key -> CompletableFuture.completedFuture("done");
    assertThat(later.future("k").getNow(null)).isEqualTo("done");
    assertThat(results.values()).containsExactly("done");
  }

  @Test
  void failedAsyncWriteFailsTheCallersAndFreesTheKey() throws Exception {
    slowWrite = new CompletableFuture<>();
    CachedMethod later = stored(memoized().returning(Returns.FUTURE));
    var source = new CompletableFuture<Object>();
    later.body = key -> source;
    var first = later.future("k");
    source.complete("done");
    var fault = new IOException("down");
    slowWrite.completeExceptionally(fault);
    assertThat(assertThrows(CompletionException.class, () -> first.getNow(null)))
        .hasCauseThat()
        .isSameInstanceAs(fault);
    assertThat(later.future("k").getNow(null)).isEqualTo("done");
    assertThat(later.runs.get()).isEqualTo(2);
  }

  @Test
  void cheapHitDoesNotWaitForAnotherReadOfItsKey() throws Exception {
    cheapHits = true;
    cached.get("k", key -> "kept");
    once("after get", pause::here);
    Caller slow = pause.start(() -> cached.get("k"));
    assertThat(cached.get("k")).isEqualTo("kept");
    pause.release();
    assertThat(slow.result()).isEqualTo("kept");
    assertThat(cached.stats()).isEqualTo(new MemoStats(2, 1, 0));
  }

  @Test
  void cheapMissIsReadAgainOnlyIfItsKeyWasStoredMeanwhile() throws Exception {
    cheapHits = true;
    AtomicInteger reads = new AtomicInteger();
    onCall = point -> reads.addAndGet(point.equals("after get") ? 1 : 0);
    once("after get", pause::here);
    Caller slow = pause.start(() -> cached.get("k", key -> "computed twice"));
    cached.get("k", key -> "once");
    assertThat(reads.get()).isEqualTo(2);
    pause.release();
    assertThat(slow.result()).isEqualTo("once");
    assertThat(reads.get()).isEqualTo(3);
  }

  @Test
  void keyTellsTheDeclaredResultTypeAndItsLoader() {
    new MemoizedStoresTest_Overloads().load("k");
    MemoKey key = results.keySet().iterator().next();
    assertThat(key.resultType()).hasValue("java.lang.String");
    assertThat(key.classLoader()).isSameInstanceAs(Overloads.class.getClassLoader());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void cycleIsRefused(boolean cheap) {
    cheapHits = cheap;
    cached.body = cached::get;
    assertThat(new Caller(() -> cached.get("k")).failure()).isInstanceOf(MemoCycleException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"after get", "before put"})
  void slowStoreHoldsUpOnlyItsOwnKey(String point) throws Exception {
    once(point, pause::here);
    Caller first = pause.start(() -> cached.get("k", key -> "first"));
    Caller waiter = Caller.waiting(() -> cached.get("k"));
    assertThat(cached.get("other", key -> key)).isEqualTo("other");
    pause.release();
    assertThat(List.of(first.result(), waiter.result())).containsExactly("first", "first");
  }

  @ParameterizedTest
  @ValueSource(strings = {"after get", "before put"})
  void faultReachesTheCallerAndFreesTheKey(String point) throws Exception {
    once(point, StoresTest::down);
    assertThrows(UnsupportedOperationException.class, () -> cached.get("k"));
    assertThat(cached.get("k", key -> "free")).isEqualTo("free");
  }

  @ParameterizedTest
  @CsvSource({"true,true", "true,false", "false,true", "false,false"})
  void putThatLandsAfterAnInvalidationIsNeverRead(boolean clear, boolean cheap) throws Exception {
    cheapHits = cheap;
    Pause landed = new Pause();
    once("before put", pause::here);
    once("after put", landed::here);
    Caller old = pause.start(() -> cached.get("k", key -> "old"));
    forget(cached, clear);
    pause.release();
    Caller.until(() -> results.containsValue("old"));
    assertThrows(NumberFormatException.class, () -> cached.get("k", key -> Long.valueOf("x")));
    landed.release();
    assertThat(old.result()).isEqualTo("old");
    assertThat(results).isEmpty();
  }

  @Test
  void latePutThatCannotBeUndoneIsNotReadUntilItIs() throws Exception {
    once("before put", pause::here);
    Caller old = pause.start(() -> cached.get("k", key -> "old"));
    cached.invalidate("k");
    once("before removal", StoresTest::down);
    pause.release();
    assertThat(old.result()).isEqualTo("old");
    assertThat(results.values()).containsExactly("old");
    assertThat(cached.get("k", key -> "new")).isEqualTo("new");
    assertThat(cached.get("k")).isEqualTo("new");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readDuringAnInvalidationIsNotPassedOn(boolean clear) throws Exception {
    cached.get("k", key -> "old");
    Pause removing = new Pause();
    once("before removal", removing::here);
    once("after get", pause::here);
    Caller invalidator = removing.start(() -> {
      forget(cached, clear);
      return true;
    });
    Caller reader = pause.start(() -> cached.get("k"));
    removing.release();
    invalidator.result();
    assertThat(new Caller(() -> cached.get("k", key -> "new")).result()).isEqualTo("new");
    pause.release();
    assertThat(reader.result()).isEqualTo("old");
  }

  @Test
  void cachesWithoutAScopeShareNothing() throws Exception {
    cached.get("k", key -> "mine");
    assertThat(stored(memoized()).get("k", key -> "yours")).isEqualTo("yours");
  }

  @Test
  void cachesOfOneScopeShareComputationsAndInvalidations() throws Exception {
    scope = "scope " + System.identityHashCode(this);
    CachedMethod twin = stored(memoized().stats());
    Caller old = pause.computing(cached, "k", key -> "old");
    Caller waiter = Caller.waiting(() -> twin.get("k"));
    twin.invalidate("k");
    pause.release();
    assertThat(List.of(old.result(), waiter.result())).containsExactly("old", "old");
    assertThat(cached.get("k", key -> "new")).isEqualTo("new");
    assertThat(twin.get("k")).isEqualTo("new");
  }

  @Test
  void overloadsOfOneScopeShareNothing() {
    scope = "scope " + System.identityHashCode(this);
    var overloads = new MemoizedStoresTest_Overloads();
    assertThat(overloads.load("k")).isEqualTo("of a string");
    assertThat(overloads.load((Object) "k")).isEqualTo("of an object");
  }

  @Test
  void peekAndPutGoToTheStore() throws Exception {
    assertThat(cached.peek("k")).isEmpty();
    cached.put("k", "put");
    assertThat(results.values()).containsExactly("put");
    results.replaceAll((key, value) -> "from elsewhere");
    assertThat(cached.peek("k")).hasValue("from elsewhere");
    assertThat(cached.stats()).isEqualTo(new MemoStats(0, 0, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"after get", "before put"})
  void computationThatEndsAfterAPutIsNeverRead(String point) throws Exception {
    once(point, pause::here);
    Caller old = pause.start(() -> cached.get("k", key -> "old"));
    cached.put("k", "put");
    pause.release();
    assertThat(old.result()).isEqualTo("old");
    assertThat(cached.get("k", key -> "computed")).isAnyOf("put", "computed");
  }

  @Test
  void peekDoesNotReadAPutThatLandsAfterAnInvalidation() throws Exception {
    Pause landed = new Pause();
    once("before put", pause::here);
    once("after put", landed::here);
    Caller old = pause.start(() -> cached.get("k", key -> "old"));
    cached.invalidate("k");
    pause.release();
    Caller.until(() -> results.containsValue("old"));
    assertThat(cached.peek("k")).isEmpty();
    landed.release();
    old.result();
  }

  @Test
  void unwantedResultIsNotStored() throws Exception {
    CachedMethod judging = stored(memoized().keepIf());
    judging.get("k", key -> Judged.unwanted());
    assertThat(results).isEmpty();
    judging.get("k", key -> "wanted");
    assertThat(results.values()).containsExactly("wanted");
  }

  @Test
  void putOfAPendingFutureHidesTheStoredValue() throws Exception {
    CachedMethod later = stored(memoized().returning(Returns.FUTURE));
    later.put("k", completedFuture("old"));
    var put = new CompletableFuture<Object>();
    later.put("k", put);
    assertThat(later.peek("k")).isEmpty();
    put.completeExceptionally(new IOException());
    later.body = key -> completedFuture("computed");
    assertThat(later.future("k").getNow(null)).isEqualTo("computed");
  }
}
