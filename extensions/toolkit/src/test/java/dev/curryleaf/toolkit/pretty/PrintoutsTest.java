package dev.curryleaf.toolkit.pretty;

import static com.google.common.truth.Truth.assertThat;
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
import java.util.Arrays;
import java.util.Collections;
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

  @Test
  void aPreviewReadsNoMoreThanItShows() {
    List<Object> huge = List.of(
        new byte[5_000_000], "a".repeat(5_000_000), Collections.nCopies(Integer.MAX_VALUE, 1));
    Printouts.preview(huge, 8);
    long bytes = bytesAllocatedBy(() -> assertThat(Sequences.map(huge, PrintoutsFn.preview(8)))
        .containsExactly("[0, 0...", "\"aaaa...", "[1, 1..."));
    assertThat(bytes).isLessThan(2_000_000);
  }

  @Test
  void aPreviewIsTheStartOfTheWholeText() {
    Object value = List.of(
        mapOf("a", new int[] {1, 2, 3}, "", Set.of()),
        "text",
        doubled(2, 'c'),
        new Point(1, Optional.of("")));
    String whole = Printouts.prettyWithin(value, 1_000);
    for (int length = 3; length < whole.length(); length++) {
      assertThat(Printouts.preview(value, length))
          .isEqualTo(whole.substring(0, length - 3) + "...");
    }
    assertThat(Printouts.preview(value, whole.length())).isEqualTo(whole);
  }

  @Test
  void longArraysAndBigDecimalsPrintInFull() {
    assertThat(Printouts.prettyWithin(new byte[2_049], 10_000))
        .isEqualTo(Arrays.toString(new byte[2_049]));
    assertThat(Printouts.pretty(List.of(new BigDecimal("1e2"), new BigDecimal("1e9999"))))
        .isEqualTo("[100, 1E+9999]");
  }
}
