package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;
import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.common.collect.Range;
import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Combinations;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.Declaration.Host;
import dev.curryleaf.engine.harness.Declaration.Returns;
import dev.curryleaf.engine.harness.Forgetting;
import dev.curryleaf.engine.harness.MapStore;
import dev.curryleaf.memo.MemoStats;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Threads use one cache as fast as they can. */
class RacesTest {
  @Test
  void maxSizeAndCountsHoldAfterThreadsRace() throws Exception {
    CachedMethod cached = memoized().maxSize(20).stats().create();
    List<Caller> callers = new ArrayList<>();
    for (int seed = 0; seed < 4; seed++) {
      Random random = new Random(seed);
      callers.add(new Caller(() -> {
        for (int i = 0; i < 50_000; i++) {
          int key = random.nextInt(60);
          assertThat(cached.get(key, k -> k)).isEqualTo(key);
        }
        return true;
      }));
    }
    for (Caller caller : callers) {
      caller.result();
    }
    int calls = cached.runs.get();
    assertThat(cached.size()).isEqualTo(20);
    assertThat(cached.stats()).isEqualTo(new MemoStats(200_000 - calls, calls, calls - 20));
  }

  @Test
  void maxSizeHoldsAfterThreadsFloodALargeCache() throws Exception {
    int maxSize = 8_192;
    int keys = 200_000;
    CachedMethod cached = memoized().maxSize(maxSize).stats().create();
    List<Caller> callers = new ArrayList<>();
    for (int first = 0; first < 4; first++) {
      int from = first;
      callers.add(new Caller(() -> {
        for (int key = from; key < keys; key += 4) {
          assertThat(cached.get(key, k -> k)).isEqualTo(key);
        }
        return true;
      }));
    }
    for (Caller caller : callers) {
      caller.result();
    }
    int kept = 0;
    for (int key = 0; key < keys; key++) {
      kept += cached.peek(key).isPresent() ? 1 : 0;
    }
    assertThat(kept).isIn(Range.closed(maxSize - maxSize / 64, maxSize));
    assertThat(cached.stats()).isEqualTo(new MemoStats(0, keys, keys - kept));
    assertThat(cached.size()).isEqualTo(kept);
  }

  @Test
  void threadsRacingDownAnAcyclicGraphSeeNoCycle() throws Exception {
    CachedMethod cached = memoized().create();
    cached.body = key ->
        (int) key < 2 ? 1L : (long) cached.get((int) key - 1) + (long) cached.get((int) key - 2);
    List<Caller> callers = new ArrayList<>();
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      callers.add(new Caller(() -> {
        for (int round = 0; round < 20_000; round++) {
          cached.invalidate(random.nextInt(12));
          cached.get(random.nextInt(12));
        }
        return cached.get(11);
      }));
    }
    for (Caller caller : callers) {
      assertThat(caller.result()).isEqualTo(144L);
    }
  }

  static Stream<Declaration> declarations() {
    return Stream.of(
        memoized(),
        memoized().refreshAfterWrite(3),
        memoized().refreshAfterWrite(2).expireAfterWrite(6).maxSize(2),
        memoized().refreshAfterWrite(2).expireAfterWrite(6).returning(Returns.FUTURE),
        memoized().refreshAfterWrite(2).expireAfterAccess(6).in(Host.MEMOIZER),
        memoized().store(MapStore.class));
  }

  /**
   * One thread changes the source and then tells the cache. Others must never get a version older
   * than the last one that the cache had been told of when they called.
   */
  @ParameterizedTest
  @MethodSource("declarations")
  @SuppressWarnings("ThreadPriorityCheck") // Yielding in the method gives the others their chance.
  void nothingFromBeforeAnInvalidationOrAPutIsSeenAfterIt(Declaration declaration)
      throws Exception {
    int keys = 3;
    var source = new AtomicLongArray(keys);
    var told = new AtomicLongArray(keys);
    boolean future = declaration.returns() == Returns.FUTURE;
    ExecutorService background = Executors.newFixedThreadPool(2);
    CachedMethod cached = declaration.create();
    cached.useClock(new AtomicLong()::incrementAndGet);
    cached.handle().useExecutor(Runnable::run);
    cached.body = key -> {
      long version = source.get((int) key);
      Thread.yield();
      return future ? CompletableFuture.supplyAsync(() -> version, background) : (Object) version;
    };
    AtomicBoolean over = new AtomicBoolean();
    AtomicInteger reads = new AtomicInteger();
    List<Caller> readers = Stream.generate(() -> new Caller(() -> {
          while (!over.get()) {
            int key = reads.incrementAndGet() % keys;
            long least = told.get(key);
            Object seen = future ? Caller.result(cached.future(key)) : cached.get(key);
            assertThat((Long) seen).isAtLeast(least);
          }
          return true;
        }))
        .limit(3)
        .toList();
    try {
      Random random = new Random(1);
      List<Forgetting> ways = Stream.of(Forgetting.values())
          .filter(how -> how != Forgetting.INVALIDATE_IF || !declaration.has("store"))
          .toList();
      int enough = Combinations.LONG ? 300_000 : 20_000;
      while (reads.get() < enough && readers.stream().allMatch(reader -> reader.thread.isAlive())) {
        int key = random.nextInt(keys);
        long version = source.incrementAndGet(key);
        Forgetting how = ways.get(random.nextInt(ways.size()));
        how.apply(cached, key, future ? completedFuture(version) : (Object) version);
        told.set(key, version);
        Thread.yield();
      }
    } finally {
      over.set(true);
    }
    for (Caller reader : readers) {
      reader.result();
    }
    background.shutdown();
  }

  /** One key reads the source, and the others read that key, as in a recursion. */
  @Test
  void resultDerivedFromAClearedOneIsNotSeenEither() throws Exception {
    CachedMethod cached = memoized().create();
    // A large cache is in parts, which a clear must empty as one.
    for (int key = 0; key < 20_000; key++) {
      cached.get(key);
    }
    int base = 63;
    AtomicInteger source = new AtomicInteger();
    cached.body = key -> key.equals(base) ? source.get() : cached.get(base);
    AtomicBoolean over = new AtomicBoolean();
    AtomicInteger reads = new AtomicInteger();
    Caller reader = new Caller(() -> {
      while (!over.get()) {
        cached.get(reads.incrementAndGet() % 4);
      }
      return true;
    });
    try {
      for (int round = 0;
          round < 5_000 || (reads.get() < 100_000 && reader.thread.isAlive());
          round++) {
        int version = source.incrementAndGet();
        cached.clear();
        for (int key = 0; key < 4; key++) {
          assertThat(cached.get(key)).isEqualTo(version);
        }
      }
    } finally {
      over.set(true);
    }
    reader.result();
  }
}
