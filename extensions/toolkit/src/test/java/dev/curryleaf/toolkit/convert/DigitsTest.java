package dev.curryleaf.toolkit.convert;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
  @Test
  void convertsMixedScriptsAndKeepsTheRest() {
    assertThat(Digits.toAsciiDigits("٣.१４ 𝟗 ²x")).isEqualTo("3.14 9 ²x");
    assertThat(Digits.convertDigits("1-٢", new DigitScript(0x1D7CE))).isEqualTo("𝟏-𝟐");
  }

  @ParameterizedTest
  @CsvSource({
    "0030, ASCII",
    "0660, Arabic",
    "06F0, Extended Arabic",
    "07C0, N’Ko",
    "0DE6, Sinhala Lith",
    "1A80, Tai Tham Hora",
    "ABF0, Meetei Mayek",
    "1E950, Adlam"
  })
  void namesScripts(String zero, String name) {
    String seven = Character.toString(Integer.parseInt(zero, 16) + 7);
    assertThat(Digits.digitScript(" " + seven + "x").map(DigitScript::name)).hasValue(name);
  }

  @Test
  void looksAtTheFirstCharacterOrTheLastDigit() {
    assertThat(Digits.digitScript("x1")).isEmpty();
    assertThat(Digits.digitScript("")).isEmpty();
    assertThat(Digits.lastDigitScript("٣ 1x")).hasValue(DigitScript.ASCII);
    assertThat(Digits.lastDigitScript("x")).isEmpty();
  }

  @Test
  void aScriptStartsAtAZero() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> new DigitScript('1')))
        .hasMessageThat()
        .startsWith("U+0031 is not a digit zero");
  }
}
