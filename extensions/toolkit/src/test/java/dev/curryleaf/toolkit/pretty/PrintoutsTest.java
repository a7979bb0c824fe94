package dev.curryleaf.toolkit.pretty;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.testing.Extremes.DEEP;
import static dev.curryleaf.toolkit.testing.Extremes.doubled;
import static dev.curryleaf.toolkit.testing.Extremes.mapOf;
import static dev.curryleaf.toolkit.testing.Extremes.nested;
import static dev.curryleaf.toolkit.testing.Extremes.onSmallStack;
import static dev.curryleaf.toolkit.testing.Extremes.ring;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PrintoutsTest {
  private record Point(int x, Object label) {}

  @Test
  void printsEachKindOfValue() {
    assertThat(Printouts.pretty(
            Arrays.asList(null, 'c', new int[] {1}, Set.of(), Optional.of(2.5), new Point(1, "a"))))
        .isEqualTo("[null, 'c', [1], {}, Optional(2.5), Point(x: 1, label: \"a\")]");
  }

  @Test
  void escapesWhatCouldNotBeSeenOrWouldEndTheText() {
    String text = "\"\\\r\n'é😀" + (char) 0 + (char) 0xA0 + (char) 0xD800;
    assertThat(Printouts.pretty(text)).isEqualTo("\"\\\"\\\\\\r\\n'é😀\\u0000\\u00a0\\ud800\"");
  }

  @Test
  void breaksOnlyWhatDoesNotFitWithItsComma() {
    Object value = mapOf("a", List.of(1, 2), "b", List.of(3, 4));
    assertThat(Printouts.prettyWithin(value, 26)).isEqualTo("{\"a\": [1, 2], \"b\": [3, 4]}");
    assertThat(Printouts.prettyWithin(value, 13)).isEqualTo("""
        {
          "a": [
            1,
            2
          ],
          "b": [3, 4]
        }""");
  }

  @Test
  void marksCyclesButNotSharing() {
    assertThat(Printouts.pretty(ring(2, 1))).isEqualTo("[1, [1, <cycle>]]");
    assertThat(Printouts.pretty(doubled(2, 1))).isEqualTo("[[1, 1], [1, 1]]");
  }

  @Test
  void hugeOutputIsAnErrorButCanBePreviewed() throws Exception {
    onSmallStack(() -> {
      for (Object huge : List.of(doubled(100, 1), nested(DEEP, 1))) {
        assertThat(assertThrows(IllegalArgumentException.class, () -> Printouts.pretty(huge)))
            .hasMessageThat()
            .contains("longer than " + Doc.MAX_LENGTH);
        assertThat(Printouts.preview(huge, 8)).isEqualTo("[[[[[...");
      }
      assertThat(Printouts.prettyWithin(nested(DEEP, 1), Integer.MAX_VALUE))
          .hasLength(2 * DEEP + 1);
    });
  }

  @Test
  void aPreviewKeepsCharactersWhole() {
    assertThat(Printouts.preview("😀😀😀", 7)).isEqualTo("\"😀...");
    assertThat(Printouts.preview("😀😀😀", 8)).isEqualTo("\"😀😀😀\"");
  }
}
