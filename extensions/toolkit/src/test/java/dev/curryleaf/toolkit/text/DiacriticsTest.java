package dev.curryleaf.toolkit.text;

import static com.google.common.truth.Truth.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiacriticsTest {
  @ParameterizedTest
  @CsvSource({
    "Crème Bru\u0302lée, Creme Brulee, Creme Brulee",
    "Łódź Øǿ đħ Việt, Lodz Oo dh Viet, Lodz Oo dh Viet",
    "Ελλάδα ёж, Ελλαδα еж, Ελλάδα ёж",
    "α\u0301, α, α",
    "한글 が हिंदी ≠ ß, 한글 が हिंदी ≠ ß, 한글 が हिंदी ≠ ß"
  })
  void strips(String text, String all, String latin) {
    assertThat(Diacritics.stripDiacritics(text)).isEqualTo(all);
    assertThat(Diacritics.stripLatinDiacritics(text)).isEqualTo(latin);
  }

  @Test
  void spellsOutInAscii() {
    assertThat(Diacritics.toAscii("Straße\u00A0— “Œuvre” ﬁn… ǅ Ａ٣ 😀中"))
        .isEqualTo("Strasse - \"OEuvre\" fin... Dz A3 __");
  }

  @Test
  void neverChangesWhatANumberSays() {
    assertThat(Diacritics.toAscii("10² ≠ 1½")).isEqualTo("10_ _ 1_");
  }

  @ParameterizedTest
  @CsvSource({
    "a/b\\c:d*e?.txt, a_b_c_d_e_.txt",
    "“é”／x, _e__x",
    ".., ._",
    "'', _",
    "Nul.txt, _Nul.txt",
    "null.txt, null.txt"
  })
  void makesFileNames(String text, String expected) {
    assertThat(Diacritics.toAsciiFileName(text)).isEqualTo(expected);
  }

  @Property(seed = "22", tries = 300)
  void anyTextGivesASafeNameAndStripsOnce(@ForAll String text) {
    assertThat(Diacritics.toAsciiFileName(text)).matches("[ -~&&[^/\\\\:*?\"<>|]]+");
    String stripped = Diacritics.stripDiacritics(text);
    assertThat(Diacritics.stripDiacritics(stripped)).isEqualTo(stripped);
  }

  @Test
  void everyLatinLetterHasASpelling() {
    assertThat(Diacritics.toAscii("Əliyev Ŋaŋ Ɛʋe Ɔkɔ ĸ ŉ Ʒ ʃ Þórður ı ǣ Hawaiʻi ƿ ɣ"))
        .isEqualTo("Eliyev Nan Eve Oko q 'n Z sh Thordur i ae Hawai'i w g");
    assertThat(IntStream.range(0, 0x20000)
            .filter(c -> Character.isLetter(c) && LatinLetters.isLatin(c))
            .mapToObj(Character::toString)
            .filter(letter -> !Diacritics.toAscii(letter).matches("[ -~&&[^_]]+")))
        .isEmpty();
  }

  @Test
  void invisibleMarksAreDropped() {
    assertThat(Diacritics.toAscii("\uFEFFre\u00ADp\u200Bo\u200Dr\u2060t\u200E\uFE0F\u3164"))
        .isEqualTo("report");
    assertThat(Diacritics.toAsciiFileName("N\u00ADUL")).isEqualTo("_NUL");
  }
}
