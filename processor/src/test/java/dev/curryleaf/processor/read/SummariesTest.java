package dev.curryleaf.processor.read;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SummariesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Adds. Twice.|Adds.",
        "Takes 1.5 of it, e.g. three. More.|Takes 1.5 of it, e.g. three.",
        "Is {@code a<b> {c}} &lt; <b>$5</b>|Is a<b> {c} < $5",
        "See {@link Map#get(Object, int) this} and {@link #size}.|See this and size.",
        "'Stops here\n @param a Not this.'|Stops here",
        "'First\n\n second.'|First",
        "@return only tags|''"
      })
  void takesTheFirstSentenceAsText(String comment, String sentence) {
    assertThat(Summaries.of(comment)).isEqualTo(sentence);
  }
}
