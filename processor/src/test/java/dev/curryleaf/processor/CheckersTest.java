package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs Error Prone and NullAway over the sources in {@code checked}. They must complain of exactly
 * the lines that say so in a comment, and so of nothing in a generated file.
 */
final class CheckersTest {
  private static final Path SOURCES = Path.of("src/test/resources/checked");
  private static final Pattern COMPLAINT =
      Pattern.compile("(\\w+\\.java:\\d+): (?:error|warning): ");

  @TempDir
  Path folder;

  @Test
  void nullAwayAsItComes() throws Exception {
    check("", List.of("// null"));
  }

  @Test
  void nullAwayInJSpecifyMode() throws Exception {
    assumeTrue(Runtime.version().feature() >= 22, "older compilers hide the runtime's nullness");
    check(
        " -XepOpt:NullAway:JSpecifyMode=true -XepOpt:NullAway:JSpecifyJDKModels=true",
        List.of("// null", "// generic null"));
  }

  private void check(String mode, List<String> marks) throws Exception {
    List<Path> files;
    try (Stream<Path> all = Files.walk(SOURCES)) {
      files = all.filter(Files::isRegularFile).toList();
    }
    Set<String> expected = new TreeSet<>();
    for (Path file : files) {
      List<String> lines = Files.readAllLines(file);
      for (int i = 0; i < lines.size(); i++) {
        if (marks.stream().anyMatch(lines.get(i)::endsWith)) {
          expected.add(file.getFileName() + ":" + (i + 1));
        }
      }
    }

    String output = javac(files, mode);
    Set<String> found = new TreeSet<>();
    COMPLAINT.matcher(output).results().forEach(complaint -> found.add(complaint.group(1)));
    assertThat(expected).isNotEmpty();
    assertWithMessage("%s", output).that(found).containsExactlyElementsIn(expected);
  }

  /** In a process of its own, since Error Prone needs the compiler's packages opened to it. */
  private String javac(List<Path> files, String mode) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(
        Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
        "-J-XX:TieredStopAtLevel=1"));
    for (String name : "api code comp file main model parser processing tree util".split(" ", -1)) {
      command.add("-J--add-opens=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED");
    }
    String classPath = System.getProperty("java.class.path");
    command.addAll(List.of("-d", folder.toString(), "-cp", classPath, "-processorpath", classPath));
    command.addAll(List.of(
        "-processor",
        CurryleafProcessor.class.getName() + "," + OwnAnnotationClaimer.class.getName(),
        "-Xlint:all,-processing,-path",
        "-Xmaxwarns",
        "1000",
        "-XDcompilePolicy=simple",
        "--should-stop=ifError=FLOW",
        "-Xplugin:ErrorProne -Xep:NullAway:WARN -XepOpt:NullAway:OnlyNullMarked=true" + mode));
    files.forEach(file -> command.add(file.toString()));
    Process javac = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(javac.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertWithMessage("%s", output).that(javac.waitFor()).isEqualTo(0);
    return output;
  }
}
