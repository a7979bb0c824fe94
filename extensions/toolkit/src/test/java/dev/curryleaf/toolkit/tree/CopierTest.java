package dev.curryleaf.toolkit.tree;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.testing.Extremes.DEEP;
import static dev.curryleaf.toolkit.testing.Extremes.doubled;
import static dev.curryleaf.toolkit.testing.Extremes.mapOf;
import static dev.curryleaf.toolkit.testing.Extremes.nested;
import static dev.curryleaf.toolkit.testing.Extremes.onSmallStack;
import static dev.curryleaf.toolkit.testing.Extremes.ring;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.HashBiMap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Lists;
import dev.curryleaf.toolkit.collection.Folds;
import dev.curryleaf.toolkit.collection.NonEmptyList;
import dev.curryleaf.toolkit.collection.Pair;
import dev.curryleaf.toolkit.collection.Zipper;
import dev.curryleaf.toolkit.control.Iterations;
import dev.curryleaf.toolkit.control.Result;
import dev.curryleaf.toolkit.pretty.Printouts;
import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Queue;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class CopierTest {
  private record Config(String name, List<?> tags) {}

  private record Guarded(List<?> tags) {
    Guarded {
      tags = List.copyOf(tags);
    }
  }

  @SuppressWarnings("serial")
  private static final class Tags extends ArrayList<Object> {
    String label = "";
  }

  @SuppressWarnings("serial")
  private static final class Page extends ArrayList<Object> {
    final List<String> links = new ArrayList<>();

    @Override
    public String toString() {
      return links.toString();
    }
  }

  /** A public class that follows no convention for copying. */
  public static final class Digits extends AbstractList<Integer> {
    private final int size;

    Digits(int size) {
      this.size = size;
    }

    @Override
    public Integer get(int index) {
      return index;
    }

    @Override
    public int size() {
      return size;
    }
  }

  private final int[] numbers = {1};
  private final List<Object> inner = new ArrayList<>(List.of("x"));
  private final Map<Object, Object> original =
      mapOf("z", new ArrayList<>(List.of(inner)), "a", numbers);

  @Test
  void aDeepCopyIsIndependentAndAddsNoWayToModify() {
    Map<Object, Object> copy = Copier.deep().copy(original);
    numbers[0] = 2;
    inner.clear();
    assertThat(Printouts.pretty(copy)).isEqualTo("{\"z\": [[\"x\"]], \"a\": [1]}");
    assertThrows(UnsupportedOperationException.class, copy::clear);
    assertThrows(
        UnsupportedOperationException.class,
        Copier.deep().copy(List.of(List.of(1))).get(0)::clear);
  }

  @Test
  void aModifiableCopyCanBeEdited() {
    Object copy = Copier.deep().modifiable().copy(List.of(Map.of("a", List.of(1))));
    assertThat(KeyPaths.setInPlace(copy, KeyPath.of(0, "a", 0), 2))
        .isEqualTo(List.of(Map.of("a", List.of(2))));
  }

  @Test
  void sharesWhatItIsToldTo() {
    assertThat(Copier.shallow().copy(original).get("z")).isSameInstanceAs(original.get("z"));
    Map<Object, Object> twoLevels =
        Copier.deep().sharing((part, depth) -> depth > 1).copy(original);
    assertThat(twoLevels.get("z")).isNotSameInstanceAs(original.get("z"));
    assertThat(((List<?>) twoLevels.get("z")).get(0)).isSameInstanceAs(inner);
    Map<Object, Object> copy = Copier.deep()
        .sharingInstancesOf(Map.class)
        .sharingInstancesOf(int[].class)
        .copy(original);
    assertThat(copy).isNotSameInstanceAs(original);
    assertThat(copy.get("a")).isSameInstanceAs(numbers);
    assertThat(Copier.deep().copyAny(null)).isNull();
  }

  @Test
  void setsStillFindTheirMembers() {
    Set<Object> member = Set.of(List.of(Set.of(Map.of("a", Set.of(List.of(1))))));
    assertThat(Copier.deep().copy(Set.of(member)).contains(member)).isTrue();
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    names.add("Ann");
    assertThat(Copier.deep().copy(names).contains("ANN")).isTrue();
  }

  @Test
  void reproducesDepthSharingAndCycles() throws Exception {
    onSmallStack(() -> {
      assertThat(Trees.depth(Copier.deep().copy(nested(DEEP, 1)))).isEqualTo(DEEP);
      List<Object> shared = Copier.deep().copy(doubled(100, 1));
      assertThat(shared.get(0) == shared.get(1)).isTrue();
      Object cyclic = Copier.deep().copy(ring(1, 1));
      assertThat(((List<?>) cyclic).get(1) == cyclic).isTrue();
      Object[] array = new Object[1];
      array[0] = Collections.singleton(array);
      Object[] copy = Copier.deep().copy(array);
      assertThat(((Set<?>) copy[0]).contains(copy)).isTrue();
    });
  }

  @Test
  void refusesWhatItCannotCopyFaithfully() throws Exception {
    Set<Object> byIdentity = Collections.newSetFromMap(new IdentityHashMap<>());
    Collections.addAll(byIdentity, new ArrayList<>(), new ArrayList<>());
    assertThat(failure(byIdentity)).contains("would lose some");
    assertThat(failure(Collections.singleton(ring(1, 1)))).contains("cycle");
    assertThat(failure(new Digits(3))).contains("Digits, as no constructor or copyOf");
    assertThat(failure(new Page())).contains("sharingInstancesOf");
    assertThat(failure(Collections.singleton(doubled(60, 1)))).contains("50000000 parts");
    onSmallStack(() -> {
      assertThat(Copier.deep().copy(Collections.singleton(nested(100, 1))).size())
          .isEqualTo(1);
      assertThat(failure(Collections.singleton(nested(101, 1)))).contains("100 levels");
    });
  }

  @Test
  @SuppressWarnings("JdkObsolete")
  void nestedCollectionsKeepTheirClass() {
    Comparator<Object> byText = Comparator.comparing(Object::toString);
    for (Collection<Object> collection : List.<Collection<Object>>of(
        new ArrayList<>(),
        new LinkedList<>(),
        new Stack<>(),
        new ArrayDeque<>(),
        new HashSet<>(),
        new LinkedHashSet<>(),
        new TreeSet<>(byText),
        new PriorityQueue<>(byText),
        new ArrayBlockingQueue<>(2),
        new LinkedBlockingDeque<>(),
        new ConcurrentLinkedQueue<>(),
        new CopyOnWriteArrayList<>(),
        ConcurrentHashMap.newKeySet(),
        new ConcurrentSkipListSet<>(byText),
        new Tags(),
        HashMultiset.create())) {
      Collections.addAll(collection, inner, "y");
      assertCopiedWhole(collection);
    }
    assertThat(Copier.deep().copy(new ArrayList<?>[] {new ArrayList<>(inner)})[0])
        .isEqualTo(inner);
    assertCopiedWhole(EnumSet.allOf(Character.UnicodeScript.class));
    assertCopiedWhole(ImmutableList.of(inner, "y"));
    assertCopiedWhole(ImmutableSortedSet.orderedBy(byText).add(inner, "y").build());
    assertCopiedWhole(ImmutableSortedSet.of("a", "b"));
  }

  @Test
  @SuppressWarnings("JdkObsolete")
  void nestedMapsKeepTheirClass() {
    for (Map<? super Thread.State, Object> map : List.<Map<? super Thread.State, Object>>of(
        new HashMap<>(),
        new LinkedHashMap<>(),
        new TreeMap<>(),
        new EnumMap<>(Thread.State.class),
        new IdentityHashMap<>(),
        new WeakHashMap<>(),
        new Hashtable<>(),
        new Properties(),
        new ConcurrentHashMap<>(),
        new ConcurrentSkipListMap<>(),
        HashBiMap.create())) {
      map.put(Thread.State.NEW, inner);
      assertCopiedWhole(map);
    }
    assertCopiedWhole(ImmutableMap.of("a", inner, "b", numbers));
  }

  @Test
  void settingsOfContainersAreKept() {
    Properties defaults = new Properties();
    defaults.setProperty("port", "80");
    Tags tags = new Tags();
    tags.label = "mine";
    List<Object> copy =
        Copier.deep().copy(List.of(new Properties(defaults), new ArrayBlockingQueue<>(3), tags));
    defaults.clear();
    assertThat(((Properties) copy.get(0)).getProperty("port")).isEqualTo("80");
    assertThat(((BlockingQueue<?>) copy.get(1)).remainingCapacity()).isEqualTo(3);
    assertThat(((Tags) copy.get(2)).label).isEqualTo("mine");
  }

  @Test
  void viewsKeepTheirInterfaces() {
    TreeMap<String, Object> sorted = new TreeMap<>(Map.of("a", inner));
    List<Object> copy = Copier.deep()
        .copy(List.of(
            sorted.navigableKeySet(),
            sorted.values(),
            Collections.asLifoQueue(new ArrayDeque<>(inner)),
            Lists.transform(inner, String::valueOf)));
    sorted.clear();
    inner.clear();
    assertThat(copy.get(0)).isInstanceOf(NavigableSet.class);
    assertThat(copy.get(2)).isInstanceOf(Queue.class);
    assertThat(Printouts.pretty(copy)).isEqualTo("[{\"a\"}, [[\"x\"]], [\"x\"], [\"x\"]]");
  }

  @Test
  void aModifiableCopyThawsImmutableCollectionsFromOtherLibraries() {
    List<List<Integer>> copy = Copier.deep()
        .modifiable()
        .copy(List.of(ImmutableList.of(1), ImmutableList.of(1, 2), ImmutableList.of()));
    copy.forEach(list -> list.add(3));
    assertThat(copy.toString()).isEqualTo("[[1, 3], [1, 2, 3], [3]]");
  }

  @Test
  @SuppressWarnings("JavaUtilDate")
  void nothingMutableIsShared() {
    StringBuilder text = new StringBuilder("a");
    Date date = new Date(0);
    AtomicInteger count = new AtomicInteger();
    ByteBuffer buffer = ByteBuffer.allocate(1);
    List<Object> all = List.of(
        new Config("n", inner),
        new Guarded(List.of(inner)),
        Optional.of(inner),
        NonEmptyList.of(inner),
        Zipper.<Object>of("a").insertLeft(inner),
        new Pair<>(1, inner),
        Result.success(inner),
        Map.entry("k", inner),
        Map.of(inner, 1),
        new AtomicReference<>(inner),
        text,
        date,
        count);
    String before = all.toString();
    List<Object> copy = Copier.deep().copy(all);
    ByteBuffer copiedBuffer = Copier.deep().copy(List.of(buffer)).get(0);
    inner.clear();
    text.append('b');
    date.setTime(1_000_000);
    count.set(1);
    buffer.put((byte) 1);
    assertThat(copy.toString()).isEqualTo(before);
    assertThat(copiedBuffer.get()).isEqualTo(0);
  }

  @Test
  void whatCannotChangeOrIsKnownByIdentityIsShared() {
    Config constant = new Config("n", null);
    assertThat(Copier.deep().copyAny(constant)).isSameInstanceAs(constant);
    assertThat(Copier.deep().copy(Collections.singletonMap(numbers, 1)).get(numbers))
        .isEqualTo(1);
  }

  @Test
  void cyclesAndDepthGoThroughRecords() throws Exception {
    Config config = new Config("n", inner);
    inner.add(new Config("m", List.of(config)));
    for (Object start : List.of(config, inner, inner.get(1))) {
      Object copy = Copier.deep().copyAny(start);
      assertThat(Structures.isDeeplyEqualTo(copy, start)).isTrue();
      assertThat(copy == start).isFalse();
    }
    onSmallStack(() -> {
      Object deep = Folds.<Integer, Object>fold(
          Iterations.countTo(DEEP), numbers, (part, n) -> new Pair<>(Optional.of(part), n));
      Object copy = Copier.deep().copyAny(deep);
      assertThat(Structures.isDeeplyEqualTo(copy, deep)).isTrue();
      numbers[0]++;
      assertThat(Structures.isDeeplyEqualTo(copy, deep)).isFalse();
    });
  }

  @Test
  void aCycleThroughADefensiveCopyIsRightOrRefused() {
    Guarded guarded = new Guarded(List.of(inner));
    inner.add(guarded);
    assertThat(Structures.isDeeplyEqualTo(Copier.deep().copyAny(guarded), guarded))
        .isTrue();
    assertThat(failure(guarded.tags())).contains("part of a cycle");
  }

  @Test
  void setsInACycleFindTheirMembers() {
    Object[] array = new Object[1];
    Set<Object> outer = new HashSet<>(Set.of("x"));
    outer.add(array);
    array[0] = new HashSet<>(Set.of(List.of(outer)));
    Set<?> copy = (Set<?>) Copier.deep().copyAny(outer);
    for (Object member : copy) {
      if (member instanceof Object[] holder && holder[0] instanceof Set<?> set) {
        assertThat(set.contains(List.of(copy))).isTrue();
        return;
      }
    }
    throw new AssertionError("the inner set was lost");
  }

  private void assertCopiedWhole(Object container) {
    Object copy = Copier.deep().copy(List.of(container)).get(0);
    assertThat(copy.getClass()).isEqualTo(container.getClass());
    assertThat(Structures.diff(container, copy)).isEmpty();
    Collection<?> parts = copy instanceof Map<?, ?> map ? map.values() : (Collection<?>) copy;
    assertThat(copy == container || parts.stream().anyMatch(part -> part == inner))
        .isFalse();
  }

  private static String failure(Object value) {
    return assertThrows(IllegalArgumentException.class, () -> Copier.deep().copyAny(value))
        .getMessage();
  }
}
