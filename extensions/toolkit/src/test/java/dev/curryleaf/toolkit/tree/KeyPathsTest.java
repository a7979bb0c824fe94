package dev.curryleaf.toolkit.tree;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.testing.Extremes.mapOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KeyPathsTest {
  private record User(String name, Object scores) {}

  private final List<Object> tags = new ArrayList<>(List.of("a", "b"));
  private final Map<Object, Object> root =
      mapOf("tags", tags, "user", new User("Ann", new int[] {7}), "none", null);

  @Test
  void readsThroughMapsListsRecordsAndArrays() {
    assertThat(KeyPaths.getIn(root, KeyPath.of())).hasValue(root);
    assertThat(KeyPaths.getIn(root, KeyPath.of("tags", 1))).hasValue("b");
    assertThat(KeyPaths.getIn(root, KeyPath.of("user", "scores", 0))).hasValue(7);
    for (KeyPath missing : List.of(
        KeyPath.of("tags", 2),
        KeyPath.of("tags", -1),
        KeyPath.of("tags", "0"),
        KeyPath.of("tags", 0, 0),
        KeyPath.of("user", null),
        KeyPath.of("none", "x"))) {
      assertThat(KeyPaths.getIn(root, missing)).isEmpty();
    }
  }

  @Test
  void copiesOnlyAlongThePath() {
    Object changed = KeyPaths.setIn(root, KeyPath.of("new", "deeper"), 1);
    assertThat(KeyPaths.getIn(changed, KeyPath.of("new"))).hasValue(Map.of("deeper", 1));
    assertThat(KeyPaths.getIn(changed, KeyPath.of("tags")).orElseThrow()).isSameInstanceAs(tags);
    assertThat(root).doesNotContainKey("new");
    assertThat(KeyPaths.setIn(tags, KeyPath.of(0), "z")).isEqualTo(List.of("z", "b"));
    assertThat(KeyPaths.setIn(root, KeyPath.of(), 1)).isEqualTo(1);
  }

  @Test
  void writesInPlace() {
    assertThat(KeyPaths.setInPlace(root, KeyPath.of("tags", 0), "z")).isSameInstanceAs(root);
    KeyPaths.setInPlace(root, KeyPath.of("a", "b", "c"), 1);
    assertThat(root).containsAtLeast("tags", List.of("z", "b"), "a", Map.of("b", Map.of("c", 1)));
  }

  @Test
  void aBadWriteNamesThePlace() {
    assertThat(failure(() -> KeyPaths.setIn(root, KeyPath.of("tags", 2), 1)))
        .isEqualTo(
            "cannot take the step 2, because $.tags is a list of size 2; use an index below that");
    assertThat(failure(() -> KeyPaths.setInPlace(root, KeyPath.of("tags", 0, "x"), 1)))
        .contains("$.tags[0] is of type java.lang.String");
    assertThat(failure(() -> KeyPaths.setInPlace(List.of(1), KeyPath.of(0), 1)))
        .contains("use setIn");
    assertThat(failure(() -> KeyPaths.setInPlace(root, KeyPath.of(), 1)))
        .contains("at least one step");
  }

  @Test
  void printsWithoutAmbiguity() {
    assertThat(KeyPath.of("a", 0, "0", "b.c", null).toString())
        .isEqualTo("$.a[0][\"0\"][\"b.c\"][null]");
  }

  private static String failure(Runnable write) {
    return assertThrows(IllegalArgumentException.class, write::run).getMessage();
  }

  @Test
  void anIndexMayBeOfAnyIntegerType() {
    for (Object one : List.of(1L, (short) 1, (byte) 1, BigInteger.ONE)) {
      assertThat(KeyPaths.getIn(tags, KeyPath.of(one))).hasValue("b");
      assertThat(KeyPaths.setIn(tags, KeyPath.of(one), "z")).isEqualTo(List.of("a", "z"));
    }
    assertThat(KeyPaths.getIn(tags, KeyPath.of(1L << 32))).isEmpty();
  }

  @Test
  void aNullOnTheWayIsReplacedByAMap() {
    assertThat(KeyPaths.setIn(mapOf("a", null), KeyPath.of("a", "b"), 1))
        .isEqualTo(Map.of("a", Map.of("b", 1)));
    assertThat(KeyPaths.setIn(null, KeyPath.of("b"), 1)).isEqualTo(Map.of("b", 1));
    tags.set(0, null);
    assertThat(KeyPaths.setInPlace(tags, KeyPath.of(0, "b"), 1))
        .containsExactly(Map.of("b", 1), "b");
  }
}
