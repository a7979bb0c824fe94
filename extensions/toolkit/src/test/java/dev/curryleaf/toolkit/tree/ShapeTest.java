package dev.curryleaf.toolkit.tree;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.order.ComparisonsFn.isAtLeast;
import static dev.curryleaf.toolkit.order.ComparisonsFn.isAtMost;
import static dev.curryleaf.toolkit.testing.Extremes.bytesAllocatedBy;
import static dev.curryleaf.toolkit.testing.Extremes.mapOf;
import static dev.curryleaf.toolkit.tree.StructuresFn.hasShape;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.function.Pred;
import dev.curryleaf.toolkit.collection.Dictionaries;
import dev.curryleaf.toolkit.collection.Folds;
import dev.curryleaf.toolkit.control.Iterations;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShapeTest {
  private static final Shape USER = Shape.anyMap()
      .withKey("name")
      .withKey("age", Integer.class, age -> age >= 0)
      .withoutKey("password");

  @Test
  void acceptsMapsOfTheShapeOnly() {
    assertThat(Structures.hasShape(mapOf("name", null, "age", 3, "extra", 1), USER))
        .isTrue();
    assertThat(Structures.hasShape(mapOf("name", "Ann", "age", -1), USER)).isFalse();
    assertThat(Structures.hasShape(null, Shape.anyMap())).isFalse();
    assertThat(Structures.hasShape(List.of(), Shape.anyMap())).isFalse();
  }

  @Test
  void namesEveryMismatch() {
    assertThat(USER.mismatches(mapOf("age", "3", "password", null)))
        .containsExactly(
            "\"name\" is missing",
            "\"age\" is of type java.lang.String, not java.lang.Integer",
            "\"password\" is not allowed");
    assertThat(USER.withNoOtherKeys()
            .withKey("age")
            .mismatches(mapOf("name", 1, "age", 3, "extra", 1)))
        .containsExactly("\"extra\" is not allowed");
    assertThat(USER.toString()).isEqualTo("{\"name\", \"age\", no \"password\", ...}");
  }

  @Test
  void refusesAShapeThatNothingCouldHave() {
    assertThrows(IllegalArgumentException.class, () -> USER.withKey("password"));
    assertThrows(IllegalArgumentException.class, () -> USER.withKey("id", int.class, id -> true));
  }

  @Test
  void saysWhichPartOfATestFailedButNotTheValue() {
    Shape server = Shape.anyMap()
        .withKey("port", Integer.class, isAtLeast(1).and(isAtMost(65_535)))
        .withKey("key", String.class, Pred.of("long enough", key -> key.length() > 8));
    Map<Object, Object> bad = mapOf("port", 70_000, "key", "secret");
    assertThat(server.mismatches(bad))
        .containsExactly("\"port\" fails isAtMost(65535)", "\"key\" fails long enough");
    assertThat(Shape.anyMap().withKey("server", hasShape(server)).mismatches(mapOf("server", bad)))
        .containsExactly(
            "\"server\" lacks its shape (\"port\" fails isAtMost(65535); \"key\" fails long enough)");
    assertThat(USER.mismatches(mapOf("name", 1, "age", -1)))
        .containsExactly("\"age\" has a value that fails its test");
  }

  @Test
  void shapesFromOneBaseAreIndependent() {
    Shape base = Shape.anyMap().withKey("a");
    List<Shape> shapes = List.of(base.withKey("b"), base.withoutKey("b"), base);
    assertThat(shapes.toString())
        .isEqualTo("[{\"a\", \"b\", ...}, {\"a\", no \"b\", ...}, {\"a\", ...}]");
  }

  @Test
  void eachKeyCostsTheSameHoweverManyThereAre() {
    int keys = 20_000;
    long bytes = bytesAllocatedBy(() -> {
      Shape shape = Folds.fold(
          Iterations.countTo(keys), Shape.anyMap(), (all, n) -> all.withKey(n).withoutKey(~n));
      assertThat(
              Structures.hasShape(Dictionaries.tabulate(Iterations.countTo(keys), n -> n), shape))
          .isTrue();
    });
    assertThat(bytes / keys).isLessThan(2_000);
  }
}
