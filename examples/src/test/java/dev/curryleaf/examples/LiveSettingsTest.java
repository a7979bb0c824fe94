package dev.curryleaf.examples;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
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
            "Refused: \"port\" has a value that fails its test; \"password\" is not allowed",
            "Accepted: [$.port: changed from 80 to 443, $.log.keep: removed 7]",
            "Moving to port 443")
        .inOrder();
  }

  @Test
  void aSettingBelowAnotherIsRefused() {
    assertThat(
            LiveSettings.load("log = on\r\nlog.level = info").toOptionalError().orElseThrow())
        .contains("$.log is of type java.lang.String");
  }
}
