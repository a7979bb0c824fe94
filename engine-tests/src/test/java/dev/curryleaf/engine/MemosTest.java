package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;
import static dev.curryleaf.engine.harness.Threads.assertNoLockHeld;

import dev.curryleaf.Memoized;
import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Declaration.Host;
import dev.curryleaf.engine.harness.Logs;
import dev.curryleaf.engine.harness.ObjectGraph;
import dev.curryleaf.engine.harness.Pause;
import dev.curryleaf.function.MemoFn1;
import dev.curryleaf.function.Memoizer;
import dev.curryleaf.memo.Memo;
import dev.curryleaf.memo.MemoScope;
import dev.curryleaf.memo.MemoStats;
import dev.curryleaf.memo.Memos;
import dev.curryleaf.memo.Registration;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@link Memos} and {@link MemoScope}. Names last as long as the JVM, so each test has its own. */
@SuppressWarnings("try") // A registration is only ever closed.
class MemosTest {
  private static final String RATES = "dev.curryleaf.engine.MemosTest.Rates.";

  static class Rates {
    @Memoized(stats = true)
    int summed(int key) {
      return key;
    }

    @Memoized(stats = true)
    int summed(String key) {
      return key.length();
    }

    @Memoized(stats = true)
    int collected(int key) {
      return key;
    }

    @Memoized(maxSize = 10)
    int scoped(int key) {
      return key;
    }

    @Memoized
    int contended(int key) {
      return key;
    }

    @Memoized
    Object lazy() {
      return new Object();
    }
  }

  static class Eager {
    @SuppressWarnings("this-escape") // That is the case under test.
    Eager() {
      warm(1);
    }

    @Memoized
    int warm(int key) {
      return key;
    }
  }

  @RegisterExtension
  final Logs logs = new Logs();

  private static MemoFn1<Integer, Integer> used(String name) {
    MemoFn1<Integer, Integer> function = Memoizer.create().named(name).of((Integer key) -> key);
    assertThat(function.apply(1)).isEqualTo(1);
    return function;
  }

  private static List<String> names(List<Memo> memos) {
    return memos.stream().map(Memo::name).toList();
  }

  @Test
  void oneNameCoversEveryOverloadOfEveryInstanceFromItsFirstUse() {
    var one = new MemoizedMemosTest_Rates();
    var other = new MemoizedMemosTest_Rates();
    assertThat(Memos.named(RATES + "summed")).isEmpty();
    one.summed(1);
    Memo all = Memos.named(RATES + "summed").orElseThrow();
    one.summed("a");
    other.summed(1);
    other.summed(1);
    assertThat(one.summedCache().name()).isEqualTo(all.name());
    assertThat(names(Memos.all())).containsNoDuplicates();
    assertThat(Memos.all()).contains(all);
    assertThat(all.size()).isEqualTo(3);
    assertThat(all.stats()).isEqualTo(new MemoStats(1, 3, 0));
    all.clear();
    assertThat(one.summedCache().size() + other.summedCache().size()).isEqualTo(0);
  }

  @Test
  void listKeepsNoInstanceButKeepsItsCounts() {
    var rates = new MemoizedMemosTest_Rates();
    rates.collected(1);
    rates.collected(1);
    Memo all = Memos.named(RATES + "collected").orElseThrow();
    var instance = new WeakReference<>(rates);
    rates = null;
    Caller.untilCollected(instance);
    assertThat(all.size()).isEqualTo(0);
    assertThat(all.stats()).isEqualTo(new MemoStats(1, 1, 0));
  }

  @Test
  void listKeepsNoClassLoader() throws Exception {
    CachedMethod cached = memoized().in(Host.STATIC).stats().create();
    Object ownClass = cached.monitor();
    cached.put(ownClass, ownClass);
    Memo listed = Memos.named(cached.handle().name()).orElseThrow();
    var loader = new WeakReference<>(((Class<?>) ownClass).getClassLoader());
    cached = null;
    ownClass = null;
    Caller.untilCollected(loader);
    assertThat(listed.keepsStats()).isTrue();
  }

  @Test
  void listDoesNotGrowWithDiscardedInstances() {
    for (int i = 1; i <= 10_000; i++) {
      used("memos.discarded");
      if (i % 1_000 == 0) {
        System.gc();
      }
    }
    assertThat(ObjectGraph.weight(Memos.named("memos.discarded").orElseThrow())).isLessThan(5_000);
  }

  @Test
  void lazyPropertyIsNotListed() {
    var rates = new MemoizedMemosTest_Rates();
    assertThat(rates.lazy()).isSameInstanceAs(rates.lazy());
    assertThat(Memos.named(RATES + "lazy")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"CLASS", "STATIC", "MEMOIZER"})
  void clearAllWinsOverAComputationUnderWay(Host host) throws Exception {
    CachedMethod cached = memoized().in(host).create();
    cached.get("done");
    Pause pause = new Pause();
    Caller old = pause.computing(cached, "k", key -> "old");
    Memos.clearAll();
    pause.release();
    assertThat(old.result()).isEqualTo("old");
    assertThat(cached.size()).isEqualTo(0);
  }

  @Test
  void watcherHearsOfEachNameOnceUntilItIsClosed() {
    used("memos.before");
    List<Memo> heard = new ArrayList<>();
    try (Registration watching = Memos.watch(heard::add)) {
      used("memos.during");
      used("memos.during");
    }
    used("memos.after");
    assertThat(names(heard)).containsAtLeast("memos.before", "memos.during").inOrder();
    assertThat(names(heard)).containsNoDuplicates();
    assertThat(names(heard)).doesNotContain("memos.after");
  }

  @Test
  void watcherMayUseCachesAndThrow() {
    var failure = new UnsupportedOperationException();
    try (Registration watching = Memos.watch(memo -> {
      if (memo.name().equals("memos.watched")) {
        assertNoLockHeld();
        memo.clear();
        used("memos.of the watcher");
        throw failure;
      }
    })) {
      assertThat(used("memos.watched").size()).isEqualTo(1);
    }
    assertThat(logs.failures()).containsExactly(failure);
    assertThat(Memos.named("memos.of the watcher")).isPresent();
  }

  @Test
  void eachScopeHasItsOwnSettingsAndList() {
    String name = RATES + "scoped";
    var settings = Map.of("curryleaf.caches." + name + ".max-size", "2");
    var instances = Stream.generate(MemoizedMemosTest_Rates::new).limit(3).toList();
    try (MemoScope small = MemoScope.open(settings::get);
        MemoScope plain = MemoScope.open(key -> null)) {
      List<Memo> heard = new ArrayList<>();
      small.watch(heard::add);
      small.adopt(instances.get(0));
      plain.adopt(instances.get(1));
      instances.forEach(rates -> IntStream.range(0, 5).forEach(rates::scoped));
      assertThat(small.named(name).orElseThrow().size()).isEqualTo(2);
      assertThat(plain.named(name).orElseThrow().size()).isEqualTo(5);
      assertThat(Memos.named(name).orElseThrow().size()).isEqualTo(12);
      assertThat(heard).isEqualTo(small.all());
      small.all().forEach(Memo::clear);
    }
    assertThat(instances.stream().map(rates -> rates.scopedCache().size()))
        .containsExactly(0L, 5L, 5L)
        .inOrder();
  }

  @Test
  void scopeTakesInWhatAConstructorUsesInItsOwnThread() throws Exception {
    try (MemoScope scope = MemoScope.open(key -> null)) {
      List<Object> instances = new ArrayList<>();
      try (Registration constructing = scope.adoptWhileConstructing(Eager.class)) {
        instances.add(new MemoizedMemosTest_Eager());
        instances.add(new Caller(MemoizedMemosTest_Eager::new).result());
      }
      instances.add(new MemoizedMemosTest_Eager());
      assertThat(scope.all().stream().map(Memo::size)).containsExactly(1L);
      assertThat(instances).hasSize(3); // Keeps them alive until here.
    }
  }

  @Test
  void scopeKeepsNoInstanceAndOnceClosedNoSettings() throws Exception {
    Function<String, String> settings = new HashMap<String, String>()::get;
    var source = new WeakReference<>(settings);
    MemoScope scope = MemoScope.open(settings);
    CachedMethod kept = memoized().create();
    CachedMethod discarded = memoized().create();
    scope.adopt(kept.monitor());
    kept.get("k");
    scope.adopt(discarded.monitor());
    discarded.get("k");
    var instance = new WeakReference<>(discarded.monitor());
    discarded = null;
    Caller.untilCollected(instance);
    scope.close();
    settings = null;
    Caller.untilCollected(source);
    assertThat(scope.all()).isEmpty();
    assertThat(kept.get("k")).isEqualTo(1);
  }

  @Test
  void scopeReachesACacheWhileAGlobalWatcherIsBlocked() throws Exception {
    Pause pause = new Pause();
    var rates = new MemoizedMemosTest_Rates();
    try (MemoScope scope = MemoScope.open(key -> null);
        Registration watching = Memos.watch(memo -> {
          if (memo.name().equals(RATES + "contended")) {
            pause.here();
          }
        })) {
      scope.adopt(rates);
      Caller first = pause.start(() -> rates.contended(1));
      rates.contended(2);
      scope.all().forEach(Memo::clear);
      pause.release();
      first.result();
      assertThat(rates.contendedCache().peek(2)).isEmpty();
    }
  }
}
