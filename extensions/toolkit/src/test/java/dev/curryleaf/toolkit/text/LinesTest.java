package dev.curryleaf.toolkit.text;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LinesTest {
  @Test
  void splitsAtAnyEnding() {
    assertThat(Lines.splitLines("a\r\nb\rc\n\rd\n"))
        .containsExactly("a", "b", "c", "", "d", "")
        .inOrder();
    assertThat(Lines.splitLines("")).isEmpty();
  }

  @Test
  void optionsTrimAndDropFinalBlanks() {
    String text = "\n a\u00A0\n \n";
    assertThat(Lines.splitLines(text, LineOption.DROP_FINAL_BLANKS))
        .containsExactly("", " a\u00A0")
        .inOrder();
    assertThat(Lines.splitLines(text, LineOption.TRIM_EACH))
        .containsExactly("", "a", "", "")
        .inOrder();
  }

  @Test
  void indentingKeepsEndingsAndEmptyLines() {
    assertThat(Lines.indent("a\r\n\nb", "> ")).isEqualTo("> a\r\n\n> b");
    assertThat(Lines.indent("a\r", 2)).isEqualTo("  a\r");
    assertThrows(IllegalArgumentException.class, () -> Lines.indent("a", -1));
  }

  @Test
  void trimsTheCommonIndent() {
    assertThat(Lines.trimIndent("\r\n    a\r\n \r\n  b\r\n  ")).isEqualTo("  a\r\n\r\nb");
    assertThat(Lines.trimIndent("\ta\n b")).isEqualTo("\ta\n b");
    assertThat(Lines.trimIndent(" ")).isEmpty();
  }

  @Test
  void trimsAMarkedMargin() {
    assertThat(Lines.trimMargin("\n  | a\n  b|\n", "|")).isEqualTo(" a\n  b|");
    assertThrows(IllegalArgumentException.class, () -> Lines.trimMargin("a", " |"));
  }

  @Test
  void aCommentedPatternKeepsInnerAndEscapedSpaces() {
    String source = "// a link\r\n  https://\\w+ // the host\n  a b\\  // two words\n\\d+ //x";
    assertThat(Regexes.commentedPattern(source).pattern()).isEqualTo("https://\\w+a b\\ \\d+ //x");
    assertThat("AB").matches(Regexes.commentedPattern("a\nb", Pattern.CASE_INSENSITIVE));
  }
}
