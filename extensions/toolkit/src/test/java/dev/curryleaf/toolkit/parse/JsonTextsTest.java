package dev.curryleaf.toolkit.parse;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.curryleaf.toolkit.testing.Extremes.onSmallStack;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTextsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"0", " -0.5E+2\r\n", "\"\\u00e9\\/\"", "[ ]", "{\"a\":1,\"a\":[null,{}]}"})
  void acceptsJson(String text) {
    assertThat(JsonTexts.isValidJson(text)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "[1,]",
        "{\"a\":1,}",
        "1 2",
        "'a'",
        "1//",
        "01",
        "NaN",
        "+1",
        "1.",
        "-",
        "\"\\x\"",
        "\"\\u12\"",
        "\"a\tb\"",
        "[}",
        "{1:2}",
        "\f1",
        "١",
        "True"
      })
  void rejectsNearMisses(String text) {
    assertThat(JsonTexts.isValidJson(text)).isFalse();
  }

  @Test
  void anyDepthHasAnAnswer() throws Exception {
    onSmallStack(() -> {
      String deep = "[{\"a\":".repeat(1_000_000) + "1" + "}]".repeat(1_000_000);
      assertThat(JsonTexts.isValidJson(deep)).isTrue();
      assertThat(JsonTexts.isValidJson(deep + "]")).isFalse();
    });
  }

  @Property(seed = "65", tries = 3_000)
  void agreesWithAGrammarOfJson(@ForAll long seed) {
    String text = JsonGrammar.randomText(new Random(seed));
    assertWithMessage("%s", text)
        .that(JsonTexts.isValidJson(text))
        .isEqualTo(JsonGrammar.DOCUMENT.parse(text).isSuccess());
  }
}
