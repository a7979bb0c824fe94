package dev.curryleaf.toolkit.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.text.CasesFn.isNotUpperCase;
import static dev.curryleaf.toolkit.text.CasesFn.titleCase;
import static dev.curryleaf.toolkit.text.LinesFn.splitLines;
import static dev.curryleaf.toolkit.text.PaddingsFn.padLeft;
import static dev.curryleaf.toolkit.text.SpacesFn.trim;
import static dev.curryleaf.toolkit.text.TextsFn.countOccurrences;
import static dev.curryleaf.toolkit.text.TextsFn.join;
import static dev.curryleaf.toolkit.text.TextsFn.truncate;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TextFormsTest {
  @Test
  void formsChain() {
    var heading = trim().andThen(titleCase()).andThen(truncate(10, "…")).andThen(padLeft(12));
    assertThat(heading.apply(" war and peace")).isEqualTo(" War and Pe…");
  }

  @Test
  void leavingOutTheOptionsGivesTheFinalForm() {
    assertThat(splitLines().andThen(join("|")).apply("a\n b\n")).isEqualTo("a| b|");
    assertThat(splitLines(LineOption.TRIM_EACH, LineOption.DROP_FINAL_BLANKS).apply("a\n b\n"))
        .containsExactly("a", "b");
  }

  @Test
  void formsFitStreams() {
    assertThat(Stream.of("aa", "ba").mapToInt(countOccurrences("a")).sum()).isEqualTo(3);
    assertThat(Stream.of("AB", "Ab").filter(isNotUpperCase())).containsExactly("Ab");
    assertThat(Stream.of(List.of(1, 2)).map(join("+"))).containsExactly("1+2");
  }
}
