package dev.curryleaf.toolkit.control;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.testing.Extremes.onSmallStack;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.toolkit.collection.Searches;
import dev.curryleaf.toolkit.testing.Extremes;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignalTest {
  private final List<Object> heard = new ArrayList<>();

  @Test
  void changesToSubscriptionsApplyFromTheNextEmit() {
    Emitter<Integer> emitter = new Emitter<>();
    AtomicReference<Subscription> second = new AtomicReference<>();
    emitter.subscribe(n -> {
      heard.add("a" + n);
      second.get().close();
      emitter.subscribe(later -> heard.add("c" + later));
    });
    second.set(emitter.subscribe(n -> heard.add("b" + n)));
    emitter.emit(1);
    emitter.emit(2);
    assertThat(heard).isEqualTo(List.of("a1", "b1", "a2", "c2"));
  }

  @Test
  void aStoreReportsOnlyChanges() {
    Store<String> store = new Store<>("a");
    try (Subscription subscription = store.subscribe(heard::add)) {
      store.set("a");
      store.update(old -> old + "b");
      store.set(null);
      assertThat(subscription).isNotNull();
    }
    store.set("c");
    assertThat(heard).isEqualTo(Arrays.asList("ab", null));
  }

  @Test
  void aChangeMadeByAListenerArrivesInOrder() {
    Store<Integer> store = new Store<>(0);
    store.subscribe(n -> store.set(Math.min(n, 10)));
    store.subscribe(heard::add);
    store.set(15);
    assertThat(heard).isEqualTo(List.of(15, 10));
  }

  @Test
  void aFailingListenerStopsNothingElse() {
    Store<String> store = new Store<>("0");
    store.subscribe(Integer::parseInt);
    store.subscribe(Long::parseLong);
    store.subscribe(heard::add);
    assertThat(assertThrows(NumberFormatException.class, () -> store.set("x")).getSuppressed())
        .hasLength(1);
    store.set("1");
    assertThat(heard).isEqualTo(List.of("x", "1"));
  }

  @Test
  void aDiamondIsNeverSeenHalfUpdated() {
    Store<Integer> store = new Store<>(1);
    List<String> computed = new ArrayList<>();
    Signal<String> both = store.map(n -> n / 2).combine(store.map(n -> -(n / 2)), (a, b) -> {
      computed.add(a + "," + b);
      return a + "," + b;
    });
    Subscription subscription = both.subscribe(heard::add);
    store.set(2);
    store.set(3);
    subscription.close();
    store.set(4);
    assertThat(heard).containsExactly("1,-1");
    assertThat(computed).isEqualTo(List.of("0,0", "1,-1"));
    assertThat(both.get()).isEqualTo("2,-2");
  }

  @Test
  void aDerivedSignalRecoversFromAFailure() {
    Store<Integer> store = new Store<>(1);
    store.map(n -> 6 / n).subscribe(heard::add);
    assertThrows(ArithmeticException.class, () -> store.set(0));
    store.set(2);
    assertThat(heard).containsExactly(3);
  }

  @Test
  void longAndSharedChainsNeedNoStack() throws Exception {
    onSmallStack(() -> {
      Store<Integer> first = new Store<>(0);
      Store<Integer> last = first;
      for (int link = 0; link < Extremes.DEEP; link++) {
        Store<Integer> next = new Store<>(0);
        last.subscribe(next::set);
        last = next;
      }
      Signal<Integer> signal = last;
      for (int link = 0; link < Extremes.DEEP; link++) {
        signal = signal.combine(signal, Math::max);
      }
      signal.subscribe(heard::add);
      first.set(7);
      assertThat(heard).containsExactly(7);
    });
  }

  @Test
  void racingUpdatesAreAllDeliveredInOrder() throws Exception {
    Store<Integer> store = new Store<>(0);
    Store<Integer> other = new Store<>(0);
    List<Integer> sums = new ArrayList<>();
    store.subscribe(heard::add);
    store.combine(other, Integer::sum).subscribe(sums::add);
    Callable<Boolean> work = () -> {
      for (int round = 0; round < 1_000; round++) {
        store.update(n -> n + 1);
        other.update(n -> n + 1);
      }
      return true;
    };
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (Future<Boolean> done : threads.invokeAll(Collections.nCopies(4, work))) {
        done.get();
      }
    } finally {
      threads.shutdown();
    }
    assertThat(heard).isEqualTo(IntStream.rangeClosed(1, 4_000).boxed().toList());
    assertThat(sums).isInStrictOrder();
    assertThat(Searches.last(sums)).hasValue(8_000);
  }

  @Test
  void aChainWithAListenerOnEveryLinkCostsTheSameForEach() {
    int links = 5_000;
    long bytes = Extremes.bytesAllocatedBy(() -> {
      Store<Integer> first = new Store<>(0);
      Store<Integer> unrelated = new Store<>(0);
      Signal<Integer> signal = first;
      for (int link = 0; link < links; link++) {
        signal = signal.map(n -> n + 1);
        signal.subscribe(unrelated::set);
      }
      first.set(1);
      assertThat(unrelated.get()).isEqualTo(links + 1);
    });
    assertThat(bytes / links).isLessThan(20_000);
  }

  @Test
  void listenersOfAStoreAndOfItsSignalsAreKeptWithoutTheirSubscriptions() {
    Store<Integer> store = new Store<>(1);
    store.map(n -> n + 1).map(n -> n * 10).subscribe(heard::add);
    store.map(n -> -n).subscribe(heard::add);
    System.gc();
    store.set(2);
    store.set(3);
    assertThat(heard).containsExactly(30, -2, 40, -3).inOrder();
  }

  @Test
  void aStoreDoesNotKeepASignalThatNobodyListensTo() {
    Store<Integer> store = new Store<>(1);
    Signal<Integer> signal = store.map(n -> n + 1);
    signal.map(n -> n).subscribe(heard::add).close();
    WeakReference<Object> reference = new WeakReference<>(signal);
    signal = store;
    System.gc();
    assertThat(reference.get()).isNull();
    assertThat(signal.get()).isEqualTo(1);
  }

  @Test
  void aChangeDuringAReadIsNeitherMixedInNorLost() {
    Store<Integer> store = new Store<>(1);
    Signal<Integer> right = store.map(n -> n);
    Signal<Integer> left = store.map(n -> {
      store.set(2);
      heard.add(right.get());
      return n;
    });
    Signal<String> both = left.combine(right, (a, b) -> a + "," + b);
    assertThat(List.of(both.get(), both.get())).containsExactly("1,1", "2,2").inOrder();
  }
}
