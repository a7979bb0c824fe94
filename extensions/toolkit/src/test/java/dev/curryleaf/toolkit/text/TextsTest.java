package dev.curryleaf.toolkit.text;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class TextsTest {
  private static final String ACCENTED = "e\u0301";
  private static final String FAMILY = "👨\u200D👩\u200D👧";

  @Test
  void joins() {
    assertThat(Texts.join(Arrays.asList(1, null, "x"), "-")).isEqualTo("1-null-x");
    assertThat(Texts.appendDelimited(null, "a")).isEqualTo("a");
    assertThat(Texts.appendDelimited("a", "b")).isEqualTo("a, b");
    assertThat(Texts.appendDelimited("", "b", "/")).isEqualTo("b");
  }

  @Test
  void searchesOnceWithoutOverlaps() {
    assertThat(Texts.countOccurrences("aaaa", "aa")).isEqualTo(2);
    assertThat(Texts.countOccurrences("abc", "")).isEqualTo(0);
    assertThat(Texts.countOccurrences("a1b22", Pattern.compile("\\d*"))).isEqualTo(2);
    assertThat(Texts.removeOccurrences("aabb", "ab")).isEqualTo("ab");
    assertThat(Texts.removeOccurrences("a1b22", Pattern.compile("\\d"))).isEqualTo("ab");
    assertThat(Texts.replaceOccurrences("abc", "", "x")).isEqualTo("abc");
  }

  @Provide
  Arbitrary<String> repetitive() {
    return Arbitraries.strings().withChars("aab").ofMinLength(1).ofMaxLength(6);
  }

  @Property(seed = "21", tries = 500)
  void replacingAgreesWithTheJdk(
      @ForAll("repetitive") String a,
      @ForAll("repetitive") String b,
      @ForAll("repetitive") String target) {
    String text = a + target + b + a;
    assertThat(Texts.replaceOccurrences(text, target, "$0")).isEqualTo(text.replace(target, "$0"));
  }

  @Test
  void ignoresCaseInEveryScript() {
    assertThat(Texts.replaceIgnoringCase("İx ÉCOLE école", "École", "$1")).isEqualTo("İx $1 $1");
    assertThat(Texts.replaceIgnoringCase("ΟΔΟΣ 𐐀.", "οδος 𐐨", "x")).isEqualTo("x.");
  }

  @Test
  void copesWithMegabytesOfRepetition() {
    String text = "a".repeat(1_000_000);
    assertThat(Texts.countOccurrences(text, "a".repeat(500_000) + "b")).isEqualTo(0);
  }

  @Test
  void truncatesBetweenCharactersAsTheyAreSeen() {
    assertThat(Texts.truncate(ACCENTED + FAMILY + "x", 2, "…")).isEqualTo(ACCENTED + FAMILY + "…");
    assertThat(Texts.truncate(ACCENTED + FAMILY, 2, "…")).isEqualTo(ACCENTED + FAMILY);
    assertThat(Texts.truncate("abc", 0)).isEmpty();
    assertThrows(IllegalArgumentException.class, () -> Texts.truncate("abc", -1));
  }

  @Test
  void pads() {
    assertThat(Paddings.padLeft(ACCENTED, 3)).isEqualTo("  " + ACCENTED);
    assertThat(Paddings.padRight("a", 4, "😀-")).isEqualTo("a😀-😀");
    assertThat(Paddings.center("a", 4, "*")).isEqualTo("*a**");
    assertThat(Paddings.padLeft("abc", Integer.MIN_VALUE)).isEqualTo("abc");
    assertThat(Paddings.padLeft("a", 3, "")).isEqualTo("a");
    assertThat(assertThrows(
            IllegalArgumentException.class, () -> Paddings.center("a", Integer.MAX_VALUE)))
        .hasMessageThat()
        .contains("at most 1000000");
  }

  @Test
  void trimsPastedSpaces() {
    assertThat(Spaces.trim("\uFEFF\u00A0 a b\u202F\u200B\r\n")).isEqualTo("a b");
    assertThat(Spaces.trim(" \u00A0")).isEmpty();
  }

  @Test
  void theWordCountDoesNotDependOnTheCuts() {
    String text = " one\u00A0tw😀o\r\nthree ";
    for (int cut = 0; cut <= text.length(); cut++) {
      WordCounter counter = new WordCounter();
      counter.feed(text.substring(0, cut));
      counter.feed("");
      counter.feed(text.substring(cut));
      assertThat(counter.count()).isEqualTo(3);
    }
    assertThat(Texts.countWords(text)).isEqualTo(3);
  }

  @Test
  void joinWritesWhatArraysAndOptionalsHold() {
    List<Object> items = Arrays.asList(
        new int[][] {{1}, {2}}, Optional.of("a"), Optional.empty(), new BigDecimal("1E+2"), null);
    assertThat(Texts.join(items, ";")).isEqualTo("[[1], [2]];a;100;null");
  }
}
