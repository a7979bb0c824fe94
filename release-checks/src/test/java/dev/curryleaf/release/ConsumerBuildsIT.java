package dev.curryleaf.release;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Reads what the builds under src/it printed. Their programs start each line with "> ". */
final class ConsumerBuildsIT {
  @Test
  void plainBuildGetsTheRuntimeAndNothingElse() throws IOException {
    assertThat(output("plain"))
        .containsExactly("[1892, 1896, 1904, 1908]", "[classes, curryleaf-runtime]")
        .inOrder();
  }

  @Test
  void namedModuleRunsOnTheModulePath() throws IOException {
    assertThat(output("named-module"))
        .containsExactly("24 24", "hits: 1", "module dev.curryleaf")
        .inOrder();
  }

  @Test
  void lombokAndAutoValueWorkInEitherOrder() throws IOException {
    String prices = "Money{cents=450} Money{cents=450}, calls: 1";
    assertThat(output("lombok-and-autovalue"))
        .containsExactly(prices, "true", prices, "true")
        .inOrder();
    assertThat(log("lombok-and-autovalue")).containsMatch("Compiling .* to .*curryleaf-last");
  }

  @Test
  void recompilingFollowsTheEdit() throws IOException {
    assertThat(output("edit-and-recompile"))
        .containsExactly(
            "Hello, world true",
            "Hello, world true",
            "Welcome! Welcome! world",
            "old companion: null")
        .inOrder();
  }

  @Test
  void containersInjectTheCachingSubclass() throws IOException {
    assertThat(output("injection"))
        .containsExactly(
            "Weld: tea 1, rice 2",
            "Weld: stock 1",
            "Weld: tea 2, rice 1",
            "Weld: stock 2",
            "Weld: stock 1",
            "Weld: 8 calls intercepted",
            "Guice: [tea in EUR, call 1, tea in EUR, call 1]",
            "Guice: [tea in EUR, call 2, tea in EUR, call 2]",
            "Guice: [1, 2, 1], and 1")
        .inOrder();
  }

  /** The application has its own tests, which fail its build. */
  @Test
  void clinicIsTestedOnBothBootsWithoutAWarningFromTheStarter() throws IOException {
    String log = log("spring-boot");
    assertThat(log).containsMatch("(?s)in com.example.Boot4WebSliceTest.*in com.example.Boot3Web");
    assertThat(log).doesNotContainMatch("WARN.*(curryleaf|@Memoized)");
  }

  @Test
  void extensionsBringWhatTheyNeed() throws IOException {
    assertThat(output("extensions"))
        .containsExactly(
            "toolkit: [2]",
            "cel: true",
            "caffeine: # Tea, size 1",
            "jcache: true javax.cache.Cache",
            "micrometer: 1.0")
        .inOrder();
  }

  @Test
  void missingRuntimeIsNamed() throws IOException {
    String log = log("no-runtime");
    assertThat(log).contains("[curryleaf:runtime-missing]");
    assertThat(log).contains("dev.curryleaf:curryleaf-runtime:" + Library.version());
  }

  @Test
  void mismatchedVersionsAreNamed() throws IOException {
    assertThat(log("other-runtime"))
        .containsMatch(
            "\\[curryleaf:version-mismatch].*\\Q" + Library.version() + "\\E.*0\\.0\\.1");
  }

  private static List<String> output(String build) throws IOException {
    return log(build)
        .lines()
        .filter(line -> line.startsWith("> "))
        .map(line -> line.substring(2))
        .toList();
  }

  /** Any bytes are readable as ISO-8859-1, and only ASCII is looked for. */
  private static String log(String build) throws IOException {
    return Files.readString(Path.of("target/it", build, "build.log"), ISO_8859_1);
  }
}
