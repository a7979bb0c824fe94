package dev.curryleaf.toolkit.pretty;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.testing.Extremes.onSmallStack;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.toolkit.testing.Extremes;
import java.util.List;
import org.junit.jupiter.api.Test;

class DocTest {
  private static final Doc WORDS = Doc.join(Doc.line(), List.of(Doc.text("a"), Doc.text("😀")));

  @Test
  void aGroupBreaksWholeOrNotAtAll() {
    assertThat(WORDS.group().render(3)).isEqualTo("a 😀");
    assertThat(WORDS.indent(1).group().render(2)).isEqualTo("a\n 😀");
    assertThat(WORDS.group().then(Doc.text("!")).render(3)).isEqualTo("a\n😀!");
    assertThat(WORDS.render(80)).isEqualTo("a\n😀");
  }

  @Test
  void lineEndingsInTextBreakTheGroupAndLeaveBlankLinesEmpty() {
    assertThat(Doc.concat(Doc.text("x\r\n\ry"), Doc.softLine(), WORDS.group())
            .indent(2)
            .group()
            .render(80))
        .isEqualTo("x\n\n  y\n  a 😀");
  }

  @Test
  void refusesImpossibleSizes() {
    assertThrows(IllegalArgumentException.class, () -> WORDS.render(0));
    assertThrows(IllegalArgumentException.class, () -> WORDS.indent(-1));
  }

  @Test
  void deepAndSharedDocumentsRender() throws Exception {
    onSmallStack(() -> {
      Doc deep = Doc.empty();
      Doc nothing = Doc.softLine();
      for (int level = 0; level < Extremes.DEEP; level++) {
        deep = Doc.concat(deep, Doc.line(), Doc.text("x")).group();
        nothing = nothing.then(nothing);
      }
      assertThat(deep.render(80)).hasLength(2 * Extremes.DEEP);
      assertThat(deep.toString()).hasLength(1_000);
      assertThat(nothing.group().render(80)).isEmpty();
    });
  }
}
