package dev.curryleaf.release;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The consumer builds are set up as the README says. */
final class ReadmeSetUpTest {
  private static final Path BUILDS = Path.of("src/it");
  /** The parent of them all, and those that get the set-up wrong on purpose. */
  private static final Set<String> EXCEPTIONS =
      Set.of("strict-parent", "no-runtime", "other-runtime");

  static List<Path> builds() throws IOException {
    return Folders.in(BUILDS).stream()
        .filter(build -> !EXCEPTIONS.contains(build.getFileName().toString()))
        .toList();
  }

  @Test
  void plainBuildIsTheSnippet() throws IOException {
    String pom = Files.readString(BUILDS.resolve("plain/pom.xml"));
    assertThat(lines(find("</description>(.*)</project>", pom))).isEqualTo(mavenSnippet());
  }

  @ParameterizedTest
  @MethodSource("builds")
  void buildsOnlyAddToTheSnippet(Path build) throws IOException {
    assertThat(lines(Files.readString(build.resolve("pom.xml"))))
        .containsAtLeastElementsIn(mavenSnippet())
        .inOrder();
  }

  @Test
  void snippetsNameThisVersion() throws IOException {
    String version = Library.version();
    assertThat(mavenSnippet()).contains("<curryleaf.version>" + version + "</curryleaf.version>");
    assertThat(lines(find("```gradle\n(.*?)```", readme())))
        .containsAtLeast(
            "implementation(\"dev.curryleaf:curryleaf-runtime:" + version + "\")",
            "annotationProcessor(\"dev.curryleaf:curryleaf-processor:" + version + "\")");
  }

  @Test
  void snippetsMakeTheChecksWarnings() throws IOException {
    assertThat(mavenSnippet()).contains("<arg>-Xplugin:Curryleaf warn</arg>");
    assertThat(find("```gradle\n(.*?)```", readme())).contains("\"-Xplugin:Curryleaf warn\"");
  }

  private static List<String> mavenSnippet() throws IOException {
    return lines(find("```xml\n(.*?)```", readme()));
  }

  private static String readme() throws IOException {
    return Files.readString(Library.ROOT.resolve("README.md"));
  }

  private static String find(String regex, String text) {
    Matcher matcher = Pattern.compile(regex, Pattern.DOTALL).matcher(text);
    assertWithMessage("a match for %s", regex).that(matcher.find()).isTrue();
    return matcher.group(1);
  }

  private static List<String> lines(String text) {
    return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }
}
