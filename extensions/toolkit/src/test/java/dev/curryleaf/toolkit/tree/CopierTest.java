package dev.curryleaf.toolkit.tree;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.testing.Extremes.DEEP;
import static dev.curryleaf.toolkit.testing.Extremes.doubled;
import static dev.curryleaf.toolkit.testing.Extremes.mapOf;
import static dev.curryleaf.toolkit.testing.Extremes.nested;
import static dev.curryleaf.toolkit.testing.Extremes.onSmallStack;
import static dev.curryleaf.toolkit.testing.Extremes.ring;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.toolkit.pretty.Printouts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class CopierTest {
  private final int[] numbers = {1};
  private final List<Object> inner = new ArrayList<>(List.of("x"));
  private final Map<Object, Object> original =
      mapOf("z", new ArrayList<>(List.of(inner)), "a", numbers);

  @Test
  void aDeepCopyIsIndependentAndUnmodifiable() {
    Map<Object, Object> copy = Copier.deep().copy(original);
    numbers[0] = 2;
    inner.clear();
    assertThat(Printouts.pretty(copy)).isEqualTo("{\"z\": [[\"x\"]], \"a\": [1]}");
    assertThrows(UnsupportedOperationException.class, copy::clear);
    assertThrows(UnsupportedOperationException.class, ((List<?>) copy.get("z"))::clear);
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
    assertThat(failure(new ArrayList<?>[] {new ArrayList<>()})).contains("sharingInstancesOf");
    assertThat(failure(Collections.singleton(doubled(60, 1)))).contains("50000000 parts");
    onSmallStack(() -> {
      assertThat(Copier.deep().copy(Collections.singleton(nested(100, 1))).size())
          .isEqualTo(1);
      assertThat(failure(Collections.singleton(nested(101, 1)))).contains("100 levels");
    });
  }

  private static String failure(Object value) {
    return assertThrows(IllegalArgumentException.class, () -> Copier.deep().copyAny(value))
        .getMessage();
  }
}
