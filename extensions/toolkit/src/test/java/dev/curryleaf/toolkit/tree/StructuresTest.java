package dev.curryleaf.toolkit.tree;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.curryleaf.toolkit.testing.Extremes.DEEP;
import static dev.curryleaf.toolkit.testing.Extremes.bytesAllocatedBy;
import static dev.curryleaf.toolkit.testing.Extremes.doubled;
import static dev.curryleaf.toolkit.testing.Extremes.mapOf;
import static dev.curryleaf.toolkit.testing.Extremes.nested;
import static dev.curryleaf.toolkit.testing.Extremes.onSmallStack;
import static dev.curryleaf.toolkit.testing.Extremes.ring;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.toolkit.collection.Sequences;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StructuresTest {
  private record Box(Object content) {}

  private record Crate(Object content) {}

  @Test
  void numbersCompareByExactValue() {
    List<List<Object>> groups = List.of(
        List.of(1, 1L, (byte) 1, 1f, 1.0, BigInteger.ONE, new BigDecimal("1.000")),
        List.of(0, 0.0, -0.0, new BigDecimal("0e5")),
        List.of(Double.NaN, Float.NaN),
        List.of(0.5, new BigDecimal("0.50")),
        List.of(0.1),
        List.of(new BigDecimal("0.1"), new BigDecimal("0.10000000")),
        List.of(Long.MAX_VALUE, new BigDecimal(Long.MAX_VALUE + ".0")),
        List.of(0x1p63, BigInteger.TWO.pow(63)),
        List.of(BigInteger.TEN.pow(400), new BigDecimal("1e400")),
        List.of(new BigDecimal("1e999999999")),
        List.of(Double.POSITIVE_INFINITY),
        List.of("1"),
        List.of('1'));
    List<Object> all = Sequences.concat(groups);
    for (List<Object> group : groups) {
      for (Object one : group) {
        all.forEach(other -> check(one, other, group.contains(other)));
      }
    }
  }

  @Test
  void kindsAndOrderMatterWhereTheyShould() {
    check(mapOf("a", 1, "b", new int[] {2}), mapOf("b", new Long[] {2L}, "a", 1.0), true);
    check(Set.of(new int[] {1}, new int[] {2}), Set.of(new int[] {2}, new int[] {1}), true);
    check(Map.of(List.of(1), "a"), Map.of(List.of(1L), "a"), true);
    check(new Box(Optional.of(new int[] {1})), new Box(Optional.of(new int[] {1})), true);
    check(new Box(1), new Crate(1), false);
    check(List.of(1, 2), List.of(2, 1), false);
    check(List.of(List.of()), List.of(Map.of()), false);
    check(List.of(1), new int[] {1}, false);
    check(mapOf("a", null), mapOf("b", null), false);
    check(mapOf("a", 1, "b", 2), mapOf("a", 2, "b", 1), false);
    check(null, List.of(), false);
  }

  @Test
  void classesCanBeRequiredToMatch() {
    assertThat(Structures.isDeeplyEqualWithClasses(mapOf("a", 0.0), mapOf("a", -0.0)))
        .isTrue();
    assertThat(Structures.isDeeplyEqualWithClasses(mapOf("a", 1), mapOf("a", 1L)))
        .isFalse();
    assertThat(Structures.isDeeplyEqualWithClasses(mapOf("a", 1), Map.of("a", 1)))
        .isFalse();
  }

  @Test
  void depthSharingAndCyclesAllEnd() throws Exception {
    onSmallStack(() -> {
      check(nested(DEEP, 1), nested(DEEP, 1), true);
      check(nested(DEEP, 1), nested(DEEP, 2), false);
      check(doubled(200, 1), doubled(200, 1), true);
      check(doubled(200, 1), doubled(200, 2), false);
      check(ring(10_007, 1), ring(10_009, 1), true);
      assertThat(Structures.diff(ring(10_007, 1), ring(10_009, 2))).hasSize(10_010);
      check(ring(1, 1), ring(1, 2), false);
      List<Difference> differences =
          Structures.diff(List.of(ring(2, 1)), List.of(1, nested(DEEP, 1)));
      assertThat(new HashSet<>(differences))
          .isEqualTo(
              new HashSet<>(Structures.diff(List.of(ring(2, 1)), List.of(1, nested(DEEP, 1)))));
      assertThat(differences.toString()).contains("from [1, [1, <cycle>]] to 1");
    });
  }

  @Test
  void cyclicMembersOfSetsAreMatchedByContent() {
    Function<List<Object>, Object> setOf = members -> {
      Set<Object> set = Collections.newSetFromMap(new IdentityHashMap<>());
      set.addAll(members);
      return set;
    };
    Object set = setOf.apply(List.of(ring(1, "a"), ring(2, "a"), ring(1, "b")));
    check(set, setOf.apply(List.of(ring(3, "b"), ring(5, "a"), ring(1, "a"))), true);
    check(set, setOf.apply(List.of(ring(3, "b"), ring(5, "b"), ring(1, "a"))), false);
  }

  @Test
  void aLeafThatRecursesForEverIsNamed() {
    Map.Entry<String, Object> opaque = Map.entry("a", ring(1, 1));
    assertThat(assertThrows(IllegalArgumentException.class, () -> Structures.deepHash(opaque)))
        .hasMessageThat()
        .contains(opaque.getClass().getName());
  }

  @Test
  void theHashIsTheSameInEveryRun() {
    Object value =
        mapOf("a", List.of(1, 2.5, true, 'c'), Thread.State.NEW, Set.of("x", "y"), "z", null);
    assertThat(Structures.deepHash(value)).isEqualTo(-4687089550960677478L);
  }

  @Test
  void diffListsEachPlaceInOrder() {
    Object before =
        mapOf("port", 80, "hosts", List.of("a", "b"), "old", null, "box", new Box(Set.of(1)));
    Object after = mapOf("new", 1, "box", new Box(Set.of(2)), "hosts", List.of("c"), "port", 80L);
    assertThat(Sequences.map(Structures.diff(before, after), Difference::toString))
        .containsExactly(
            "$.hosts[0]: changed from \"a\" to \"c\"",
            "$.hosts[1]: removed \"b\"",
            "$.old: removed null",
            "$.box.content: changed from {1} to {2}",
            "$.new: added 1")
        .inOrder();
  }

  @Test
  void diffReportsASharedPartAtEachOfItsPaths() {
    assertThat(Sequences.map(Structures.diff(doubled(2, 1), doubled(2, 2)), Difference::path))
        .containsExactly(KeyPath.of(0, 0), KeyPath.of(0, 1), KeyPath.of(1));
  }

  @Test
  void arraysAndListsOfPrimitivesCompareByValueAtAnyPlace() {
    for (UnaryOperator<Object> place :
        List.<UnaryOperator<Object>>of(value -> value, Set::of, value -> Map.of(value, 1))) {
      check(place.apply(new byte[] {1, 2}), place.apply(new Object[] {BigDecimal.ONE, 2.0}), true);
      check(place.apply(new double[] {0.0}), place.apply(new double[] {-0.0}), true);
      check(place.apply(new char[] {'a'}), place.apply(new int[] {'a'}), false);
      check(place.apply(new int[] {1, 2}), place.apply(new Object[] {1, "2"}), false);
      check(place.apply(new int[] {1}), place.apply(List.of(1)), false);
      check(place.apply(Set.of(1, 1L)), place.apply(Set.of(1, 2)), false);
      check(place.apply(Set.of(1, 1L)), place.apply(Set.of(1.0, 1f)), true);
    }
    assertThat(
            Structures.diff(new int[] {1, 2}, new Object[] {1L, List.of(2), 3}).toString())
        .isEqualTo("[$[1]: changed from 2 to [2], $[2]: added 3]");
  }

  @Test
  void aLargeByteArrayTakesNextToNoMemory() {
    byte[] bytes = new byte[2_000_000];
    new Random(1).nextBytes(bytes);
    byte[] same = bytes.clone();
    byte[] other = bytes.clone();
    other[other.length - 1]++;
    Runnable comparisons = () -> {
      check(Set.of(bytes), Set.of(same), true);
      check(bytes, other, false);
    };
    comparisons.run();
    assertThat(bytesAllocatedBy(comparisons)).isLessThan(bytes.length);
  }

  @Test
  void comparingStopsAtTheFirstDifference() {
    List<Object> unreadable = new AbstractList<>() {
      @Override
      public Object get(int index) {
        throw new AssertionError("read past the difference");
      }

      @Override
      public int size() {
        return 1;
      }
    };
    assertThat(Structures.isDeeplyEqualTo(List.of(1, unreadable), List.of(2, List.of(1))))
        .isFalse();
  }

  @Test
  void aDifferenceTellsApartValuesThatPrintAlike() {
    assertThat(Structures.diff(0.1, new BigDecimal("0.1")).toString())
        .isEqualTo("[$: changed from 0.1 (java.lang.Double) to 0.1 (java.math.BigDecimal)]");
    String start = "a".repeat(300);
    assertThat(Structures.diff(start + "b", start + "c").toString())
        .isEqualTo("[$: changed at character 300 from \"b\" to \"c\"]");
    assertThat(Structures.diff(Set.of(0.1), Set.of(0.1f)).toString())
        .isEqualTo("[$: changed from {0.1} to an unequal value that prints alike]");
  }

  @Property(seed = "63", tries = 1_000)
  void agreesWithTheJdkOnPlainValues(@ForAll long seed) {
    Random random = new Random(seed);
    List<Object> values = Stream.generate(() -> randomValue(random, 3)).limit(4).toList();
    for (Object value : values) {
      check(values.get(0), Copier.deep().copyAny(value), values.get(0).equals(value));
    }
  }

  @Property(seed = "64", tries = 300)
  void agreesWithAPlainWalkOnCyclicLists(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<Object>> lists =
        Stream.<List<Object>>generate(ArrayList::new).limit(7).toList();
    for (List<Object> list : lists) {
      list.add(random.nextInt(5) == 0 ? "x" : lists.get(random.nextInt(7)));
      list.add(lists.get(random.nextInt(7)));
    }
    for (Object list : lists) {
      Object first = lists.get(0);
      boolean alike = walkAlike(first, list, new HashSet<>(), lists);
      assertThat(Structures.isDeeplyEqualTo(first, list)).isEqualTo(alike);
      assertThat(Structures.diff(first, list).isEmpty()).isEqualTo(alike);
      assertThat(!alike || Structures.deepHash(first) == Structures.deepHash(list))
          .isTrue();
    }
  }

  private static boolean walkAlike(
      Object a, Object b, Set<List<Integer>> seen, List<List<Object>> lists) {
    if (!(a instanceof List<?> left && b instanceof List<?> right)) {
      return a instanceof String && b instanceof String;
    }
    return !seen.add(List.of(indexOf(a, lists), indexOf(b, lists)))
        || (walkAlike(left.get(0), right.get(0), seen, lists)
            && walkAlike(left.get(1), right.get(1), seen, lists));
  }

  private static int indexOf(Object list, List<?> lists) {
    return IntStream.range(0, lists.size())
        .filter(index -> lists.get(index) == list)
        .sum();
  }

  private static Object randomValue(Random random, int depth) {
    Stream<Object> parts =
        Stream.generate(() -> randomValue(random, depth - 1)).limit(random.nextInt(3));
    return switch (depth == 0 ? 0 : random.nextInt(4)) {
      case 0 -> random.nextInt(2);
      case 1 -> parts.toList();
      case 2 -> parts.collect(Collectors.toSet());
      default ->
        parts.collect(Collectors.toMap(part -> random.nextInt(2), part -> part, (a, b) -> a));
    };
  }

  private static void check(Object one, Object other, boolean equal) {
    assertWithMessage("%s and %s", Messages.show(one), Messages.show(other))
        .that(List.of(
            Structures.isDeeplyEqualTo(one, other),
            Structures.diff(one, other).isEmpty(),
            Structures.deepHash(one) == Structures.deepHash(other)))
        .containsExactly(equal, equal, equal);
  }
}
