package dev.curryleaf.examples;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

final class LiveSettingsTest {
  @Test
  void goodEditsAreAppliedAndBadOnesExplained() {
    List<String> lines = new ArrayList<>();
    LiveSettings.run(lines::add);
    assertThat(lines)
        .containsExactly(
            "At the start: {\"port\": 80, \"log\": {\"level\": \"info\"}}",
            "Accepted: [$.log.level: changed from \"info\" to \"debug\", $.log.keep: added 7]",
            "Refused: line 2, column 11: expected \"=\" but found \"d\"",
            "Refused: line 2: port clashes with line 1, which also sets port; remove or rename one",
            "Refused: \"port\" fails isInInterval(1..65535); \"password\" is not allowed",
            "Accepted: [$.port: changed from 80 to 443, $.log.keep: removed 7]",
            "Moving to port 443")
        .inOrder();
  }

  @Test
  void valuesAreReadAsPeopleWriteThem() {
    String text = """
        ; settings
        name =
        port=80 # a comment
        Host = example.com
        color = #fff
        zip = 007
        blank = # nothing yet

        [ log.file ]
          path = C:\\my logs\\a#1.txt\t
        max-size_2 = " a # b "  ; quoted
        """;
    assertThat(LiveSettings.load(text).orElseThrow())
        .isEqualTo(Map.of(
            "name",
            "",
            "port",
            80L,
            "host",
            "example.com",
            "color",
            "#fff",
            "zip",
            "007",
            "blank",
            "",
            "log",
            Map.of("file", Map.of("path", "C:\\my logs\\a#1.txt", "max-size_2", " a # b "))));
  }

  @Test
  void filesAreReadAsEditorsSaveThem() {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      for (String ending : List.of("\n", "\r\n", "\r")) {
        String text = "\uFEFFport\u00A0= 80" + ending + "city = Bad\u00A0Tölz" + ending;
        assertThat(LiveSettings.load(text.getBytes(charset)).orElseThrow())
            .isEqualTo(Map.of("port", 80L, "city", "Bad Tölz"));
      }
    }
    assertThat(LiveSettings.load("port = 80\ncity = Köln".getBytes(ISO_8859_1)).toOptionalError())
        .hasValue("line 2 is not valid UTF-8 text; save the file as UTF-8");
    assertThat(LiveSettings.load("port = 80".getBytes(UTF_16LE)).toOptionalError())
        .hasValue("line 1 is not valid UTF-8 text; save the file as UTF-8");
  }

  @Test
  void noSettingIsSilentlyReplaced() {
    assertThat(problem("log = on\r\nlog.level = info"))
        .startsWith("line 2: log.level clashes with line 1");
    assertThat(problem("log.level = info\n\nlog = on"))
        .startsWith("line 3: log clashes with line 1");
    assertThat(problem("a.b = 1\n[a]\nb = 2")).startsWith("line 3: a.b clashes with line 1");
  }

  @Test
  void badQuotesAreNamed() {
    assertThat(problem("a = \"b\nc = d\"")).contains("a closing quote");
    assertThat(problem("a = “b”")).contains("straight quotes");
  }

  private static String problem(String text) {
    return LiveSettings.load(text).toOptionalError().orElseThrow();
  }
}
