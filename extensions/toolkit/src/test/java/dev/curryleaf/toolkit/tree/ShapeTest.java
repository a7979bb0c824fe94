package dev.curryleaf.toolkit.tree;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.testing.Extremes.mapOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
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
            "\"age\" has a value that fails its test",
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
}
