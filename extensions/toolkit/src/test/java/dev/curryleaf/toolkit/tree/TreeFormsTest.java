package dev.curryleaf.toolkit.tree;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.order.ComparisonsFn.isGreaterThan;
import static dev.curryleaf.toolkit.parse.JsonTextsFn.isNotValidJson;
import static dev.curryleaf.toolkit.pretty.PrintoutsFn.pretty;
import static dev.curryleaf.toolkit.tree.KeyPathsFn.getIn;
import static dev.curryleaf.toolkit.tree.KeyPathsFn.setIn;
import static dev.curryleaf.toolkit.tree.StructuresFn.diff;
import static dev.curryleaf.toolkit.tree.StructuresFn.diffFlipped;
import static dev.curryleaf.toolkit.tree.StructuresFn.hasShape;
import static dev.curryleaf.toolkit.tree.StructuresFn.isNotDeeplyEqualTo;
import static dev.curryleaf.toolkit.tree.TreesFn.depth;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TreeFormsTest {
  private static final KeyPath PORT = KeyPath.of("server", "port");

  @Test
  void pathFormsCompose() {
    assertThat(setIn(PORT, 80).andThen(getIn(PORT)).apply(Map.of())).hasValue(80);
    assertThat(setIn(PORT, 80).andThen(pretty()).apply(Map.of()))
        .isEqualTo("{\"server\": {\"port\": 80}}");
    assertThat(Stream.of(List.of(), List.of(List.of())).mapToInt(depth()).sum()).isEqualTo(3);
  }

  @Test
  void aDiffCanBeBoundAtEitherEnd() {
    assertThat(diff(2).apply(1).toString()).isEqualTo("[$: changed from 1 to 2]");
    assertThat(diffFlipped(2).apply(1).toString()).isEqualTo("[$: changed from 2 to 1]");
  }

  @Test
  void shapesNest() {
    Shape server = Shape.anyMap().withKey("port", Integer.class, isGreaterThan(0));
    var isValid = hasShape(Shape.anyMap().withKey("server", hasShape(server)));
    assertThat(isValid.test(setIn(PORT, 80).apply(Map.of()))).isTrue();
    assertThat(isValid.test(setIn(PORT, 0).apply(Map.of()))).isFalse();
    assertThat(isValid.toString()).isEqualTo("hasShape({\"server\", ...})");
  }

  @Test
  void predicatesAreNegated() {
    assertThat(Stream.of(List.of(1L), List.of(2L))
            .filter(isNotDeeplyEqualTo(List.of(1)))
            .toList())
        .containsExactly(List.of(2L));
    assertThat(Stream.of("[]", "[").filter(isNotValidJson()).toList()).containsExactly("[");
  }
}
