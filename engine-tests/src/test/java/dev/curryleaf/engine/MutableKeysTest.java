package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;

import dev.curryleaf.Memoized;
import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.Declaration.Host;
import dev.curryleaf.engine.harness.MapStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Promise 1: a key is copied when it is stored, so its caller may go on using it. */
@SuppressWarnings({"JdkObsolete", "JavaUtilDate"}) // Users have keys of these classes.
class MutableKeysTest {
  /** A key as the cache sees it, and a change to it that keeps its hash code. */
  record Key(Object argument, Runnable change) {}

  private static Key collection(Collection<String> backing, UnaryOperator<Object> view) {
    backing.add("Aa");
    return new Key(view.apply(backing), () -> Collections.addAll(emptied(backing), "BB"));
  }

  private static Key collection(Collection<String> backing) {
    return collection(backing, UnaryOperator.identity());
  }

  private static Collection<String> emptied(Collection<String> collection) {
    collection.clear();
    return collection;
  }

  private static Key map(Map<? super String, ? super String> map, UnaryOperator<Object> view) {
    map.put("k", "Aa");
    return new Key(view.apply(map), () -> map.put("k", "BB"));
  }

  private static Key map(Map<? super String, ? super String> map) {
    return map(map, UnaryOperator.identity());
  }

  static Stream<Supplier<Key>> keys() {
    return Stream.of(
        () -> collection(new ArrayList<>()),
        () -> collection(new LinkedList<>()),
        () -> collection(new Stack<>()),
        () -> collection(new CopyOnWriteArrayList<>()),
        () -> collection(new HashSet<>()),
        () -> collection(new LinkedHashSet<>()),
        () -> collection(new TreeSet<>(Comparator.reverseOrder())),
        () -> collection(new ConcurrentSkipListSet<>()),
        () -> collection(ConcurrentHashMap.newKeySet()),
        () -> collection(new ArrayList<>(), list -> Collections.unmodifiableList((List<?>) list)),
        () -> collection(new HashSet<>(), set -> Collections.synchronizedSet((Set<?>) set)),
        () -> collection(new HashSet<>(), set -> List.of(set)),
        () -> collection(new HashSet<>(), set -> Map.of("k", set)),
        () -> collection(new HashSet<>(), set -> Optional.of(set)),
        () -> collection(new HashSet<>(), set -> new Object[] {set}),
        () -> map(new HashMap<>()),
        () -> map(new TreeMap<>()),
        () -> map(new Properties()),
        () -> map(new ConcurrentHashMap<>()),
        () -> map(new HashMap<>(), map -> ((Map<?, ?>) map).entrySet()),
        () -> {
          String[] array = {"Aa"};
          return new Key(Arrays.asList(array), () -> array[0] = "BB");
        },
        () -> {
          BitSet bits = BitSet.valueOf(new long[] {1});
          return new Key(bits, () -> bits.xor(BitSet.valueOf(new long[] {(1L << 32) | 1})));
        },
        () -> {
          Date date = new Date(1);
          return new Key(date, () -> date.setTime(1L << 32));
        });
  }

  @ParameterizedTest
  @MethodSource("keys")
  void changedKeyIsAnotherKey(Supplier<Key> fresh) throws Exception {
    for (Declaration declaration :
        List.of(memoized(), memoized().store(MapStore.class), memoized().in(Host.MEMOIZER))) {
      CachedMethod cached = declaration.create();
      Key key = fresh.get();
      assertThat(cached.get(key.argument)).isEqualTo(1);
      key.change.run();
      assertThat(cached.get(key.argument)).isEqualTo(2);
      assertThat(cached.get(key.argument)).isEqualTo(2);
      assertThat(cached.get(fresh.get().argument)).isEqualTo(1);
    }
  }

  @Test
  void methodGetsItsCallersOwnArgumentAndMayChangeIt() throws Exception {
    CachedMethod cached = memoized().create();
    List<String> argument = new ArrayList<>(List.of("Aa"));
    cached.get(argument, key -> {
      assertThat(key).isSameInstanceAs(argument);
      return argument.set(0, "BB");
    });
    assertThat(cached.peek(List.of("Aa"))).hasValue("Aa");
    assertThat(cached.peek(List.of("BB"))).isEmpty();
  }

  @Test
  void putCopiesItsKey() {
    CachedMethod cached = memoized().create();
    Key key = collection(new HashSet<>());
    cached.put(key.argument, "put");
    key.change.run();
    assertThat(cached.peek(key.argument)).isEmpty();
    assertThat(cached.peek(Set.of("Aa"))).hasValue("put");
  }

  static class Typed {
    int runs;

    @Memoized
    @SuppressWarnings("NonApiType") // A copy must fit these very types.
    int of(
        LinkedList<String> list,
        TreeSet<String> set,
        EnumSet<Host> hosts,
        EnumMap<Host, String> byHost,
        java.sql.Timestamp time,
        java.util.jar.Attributes attributes) {
      return ++runs;
    }

    /** Counts the ways to add up to the sum with numbers up to 12 that are not used yet. */
    @Memoized
    int ways(Set<Integer> used, int sum) {
      runs++;
      int ways = sum == 0 ? 1 : 0;
      for (int next = 1; next <= Math.min(12, sum); next++) {
        if (used.add(next)) {
          ways += ways(used, sum - next);
          used.remove(next);
        }
      }
      return ways;
    }
  }

  @Test
  void copyFitsTheDeclaredType() {
    var typed = new MemoizedMutableKeysTest_Typed();
    for (int call = 0; call < 2; call++) {
      var attributes = new java.util.jar.Attributes();
      attributes.putValue("Name", "value");
      assertThat(typed.of(
              new LinkedList<>(List.of("a")),
              new TreeSet<>(Set.of("a")),
              EnumSet.of(Host.CLASS),
              new EnumMap<>(Host.class),
              new java.sql.Timestamp(1),
              attributes))
          .isEqualTo(1);
    }
    typed
        .ofCache()
        .invalidateIf((list, set, hosts, byHost, time, attributes) ->
            list.peek().equals(set.first()) && time.getNanos() > 0 && !attributes.isEmpty());
    assertThat(typed.ofCache().size()).isEqualTo(0);
  }

  @Test
  @SuppressWarnings("curryleaf:bypassed-cache") // The uncached search gives the right answers.
  void backtrackingSearchThatReusesOneSetIsRight() {
    Typed cached = new MemoizedMutableKeysTest_Typed();
    Typed uncached = new Typed();
    for (int sum = 0; sum <= 20; sum++) {
      assertThat(cached.ways(new HashSet<>(), sum)).isEqualTo(uncached.ways(new HashSet<>(), sum));
    }
    assertThat(cached.runs).isLessThan(uncached.runs);
  }
}
