package dev.curryleaf.toolkit.tree;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.testing.Extremes.DEEP;
import static dev.curryleaf.toolkit.testing.Extremes.doubled;
import static dev.curryleaf.toolkit.testing.Extremes.nested;
import static dev.curryleaf.toolkit.testing.Extremes.onSmallStack;
import static dev.curryleaf.toolkit.testing.Extremes.ring;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TreesTest {
  private static final List<Object> TREE = List.of(1, List.of(2, List.of(3), List.of()), 4);

  @Test
  void measuresATree() {
    assertThat(Trees.depth(TREE)).isEqualTo(3);
    assertThat(Trees.depth(List.of())).isEqualTo(1);
    assertThat(Trees.countLists(TREE)).isEqualTo(4);
    assertThat(Trees.countLeaves(TREE, leaf -> (int) leaf > 1)).isEqualTo(3);
    assertThat(Trees.sumLeaves(TREE, leaf -> (int) leaf)).isEqualTo(10.0);
    assertThat(Trees.<String>foldTree(TREE, String::valueOf, parts -> "<" + String.join("", parts)))
        .isEqualTo("<1<2<3<4");
  }

  @Test
  void flattensAndMirrors() {
    assertThat(Trees.flattenOnce(TREE)).isEqualTo(List.of(1, 2, List.of(3), List.of(), 4));
    assertThat(Trees.leaves(List.of(TREE, 0, TREE))).isEqualTo(List.of(1, 2, 3, 4, 0, 1, 2, 3, 4));
    assertThat(Trees.mirror(TREE)).isEqualTo(List.of(4, List.of(List.of(), List.of(3), 2), 1));
    assertThat(Trees.leaves(Trees.mirror(Arrays.asList(1, null))))
        .isEqualTo(Arrays.asList(null, 1));
  }

  @Test
  void findsTheLeftmostLeaf() {
    assertThat(Trees.findPath(TREE, leaf -> (int) leaf > 2)).hasValue(KeyPath.of(1, 1, 0));
    assertThat(Trees.findPath(TREE, leaf -> leaf instanceof List)).isEmpty();
  }

  @Test
  void anyDepthWorks() throws Exception {
    onSmallStack(() -> {
      List<Object> deep = nested(DEEP, "x");
      assertThat(Trees.depth(Trees.mirror(deep))).isEqualTo(DEEP);
      assertThat(Trees.leaves(deep)).containsExactly("x");
      KeyPath path = Trees.findPath(deep, "x"::equals).orElseThrow();
      assertThat(KeyPaths.getIn(KeyPaths.setIn(deep, path, "y"), path)).hasValue("y");
      assertThat(Set.of(path, KeyPath.of(), KeyPath.of(0), KeyPath.of(1)))
          .contains(KeyPath.from(path.steps()));
      assertThat(path.toString()).hasLength(1 + 3 * DEEP);
    });
  }

  @Test
  void sharedListsAreWorkedThroughOnce() {
    assertThat(Trees.countLeaves(doubled(60, "x"), leaf -> true)).isEqualTo(1L << 60);
    assertThat(Trees.depth(Trees.mirror(doubled(100, "x")))).isEqualTo(100);
    assertThat(Trees.leaves(doubled(100, List.of()))).isEmpty();
    assertThat(Trees.findPath(doubled(100, "x"), "y"::equals)).isEmpty();
    assertThat(assertThrows(IllegalArgumentException.class, () -> Trees.leaves(doubled(40, "x"))))
        .hasMessageThat()
        .contains("more than " + Trees.MAX_LEAVES);
    assertThrows(IllegalArgumentException.class, () -> Trees.countLists(doubled(100, "x")));
  }

  @Test
  void aCycleIsAnErrorWhereThereIsNoAnswer() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> Trees.leaves(ring(3, "x"))))
        .hasMessageThat()
        .contains("contains itself");
    assertThat(Trees.findPath(ring(3, "x"), "y"::equals)).isEmpty();
  }
}
