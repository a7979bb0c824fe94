package dev.curryleaf.toolkit.text;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CasesTest {
  @ParameterizedTest
  @CsvSource({
    "hELLO wORLD, Hello world",
    "'', ''",
    "' éTÉ', ' Été'",
    "𐐨𐐀, 𐐀𐐨",
    "ǆEP, ǅep",
    "ﬁN, Fin",
    "ΩΣ ΟΔΟΣ, Ως οδος",
    "iTI, Iti"
  })
  void capitalizes(String text, String expected) {
    assertThat(Cases.capitalize(text)).isEqualTo(expected);
  }

  @Test
  void wordsHoldApostrophesAndMarksButNotHyphens() {
    assertThat(Cases.capitalizeWords("'DON’T' jean-luc 2ND re\u0301SUMÉ co\u00ADop"))
        .isEqualTo("'Don’t' Jean-Luc 2nd Re\u0301sumé Co\u00ADop");
  }

  @Test
  void minorWordsAreLowerCaseExceptAtTheEnds() {
    assertThat(Cases.titleCase(" the lord OF the rings\u00A0to go on! "))
        .isEqualTo(" The Lord of the Rings\u00A0to Go On! ");
    assertThat(Cases.titleCase("IOS and fedex's NASA")).isEqualTo("iOS and FedEx's Nasa");
  }

  @Test
  void spellingsBeatCapitalsWhichBeatMinorWords() {
    TitleStyle style = TitleStyle.standard()
        .keepingCapitals()
        .withMinorWords("VIA")
        .withoutMinorWords("to")
        .withSpellings("McCoy", "o'Neil");
    assertThat(Cases.titleCase("NASA's MCCOY via OF to O’NEIL", style))
        .isEqualTo("NASA's McCoy via OF To o'Neil");
    assertThat(Cases.titleCase("a via to mccoy")).isEqualTo("A Via to Mccoy");
  }

  @Test
  void aStyleRefusesWhatCouldNeverMatch() {
    assertThat(assertThrows(
            IllegalArgumentException.class, () -> TitleStyle.standard().withSpellings("Wi-Fi")))
        .hasMessageThat()
        .contains("\"Wi-Fi\" is not one word");
  }

  @ParameterizedTest
  @CsvSource({
    "ABC, true, true",
    "E\u0301𐐀, true, true",
    "R2-D2, true, false",
    "Ab, false, false",
    "A中, false, false",
    "123, false, false",
    "'', false, false"
  })
  void testsForCapitals(String text, boolean upperCase, boolean allLetters) {
    assertThat(Cases.isUpperCase(text)).isEqualTo(upperCase);
    assertThat(Cases.isAllUpperCaseLetters(text)).isEqualTo(allLetters);
  }

  @Test
  void copesWithAMegabyteWord() {
    assertThat(Cases.titleCase("Σ".repeat(1_000_000))).endsWith("σσς");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Star Wars: A New Hope", "What It Is For: The Story of a Word", "Why Me? A Memoir",
        "Dune — The Making of a Film", "The End. A New Start",
            "John A. Smith and the U.S.A. at War",
        "J. R. R. Tolkien and the Elves", "Man Vs. the Machine", "Mr. and Mrs. Smith",
        "A Q&A for the A-Team", "Notes on “The Hobbit” and a Map", "Rent-a-Car at 3:10 in the Night"
      })
  void subtitlesAndInitialsHaveCapitals(String title) {
    assertThat(Cases.titleCase(title.toLowerCase(Locale.ROOT))).isEqualTo(title);
  }

  @Test
  void acronymsKeepTheirCapitalsInAnyForm() {
    assertThat(Cases.titleCase(
            "merging PDFs, MP3s and a PhD's mRNA over IPv6",
            TitleStyle.standard().keepingCapitals()))
        .isEqualTo("Merging PDFs, MP3s and a PhD's mRNA Over IPv6");
  }
}
