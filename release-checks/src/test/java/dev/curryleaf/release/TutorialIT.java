package dev.curryleaf.release;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Does what docs/tutorial.md says, block by block, in an empty folder. A block of XML or Java is
 * the file named just before it: one to write, or under {@code target} an excerpt of a generated
 * one. A diff edits that file, a shell block is run, and a text block is an excerpt of its output.
 * In an excerpt, a line of three dots stands for what is left out.
 */
final class TutorialIT {
  private static final Pattern BLOCK = Pattern.compile(
      "(?:`([^`\n]+)`:\n\n)?^```(\\w+)\n(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern GAP = Pattern.compile("^ *(?:// )?\\.\\.\\.\n", Pattern.MULTILINE);

  @TempDir
  Path project;

  @Test
  void everyStepGivesWhatThePageShows() throws IOException, InterruptedException {
    String page = Files.readString(Library.ROOT.resolve("docs/tutorial.md"));
    List<MatchResult> blocks = BLOCK.matcher(page).results().toList();
    assertThat(blocks.stream().map(block -> block.group(2)).toList())
        .containsAtLeast("xml", "java", "sh", "text");
    String output = "";
    for (MatchResult block : blocks) {
      String text = block.group(3);
      switch (block.group(2)) {
        case "xml", "java" -> writeOrCompare(block.group(1), text);
        case "diff" -> edit(project.resolve(block.group(1)), text);
        case "sh" -> output = runMaven(text.strip());
        case "text" -> {
          assertExcerpt(text, output);
          assertWithMessage("whether Curryleaf had a message in %s", output)
              .that(output.contains("[curryleaf:"))
              .isEqualTo(text.contains("[curryleaf:"));
        }
        default -> throw new AssertionError("No step for this block: " + block.group());
      }
    }
  }

  private void writeOrCompare(String name, String text) throws IOException {
    assertWithMessage("the file name before %s", text).that(name).isNotNull();
    Path file = project.resolve(name);
    if (name.startsWith("target/")) {
      assertExcerpt(
          text.replaceAll("(?m)^ +", ""), Files.readString(file).replaceAll("(?m)^ +", ""));
    } else {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    }
  }

  private static void edit(Path file, String diff) throws IOException {
    String source = Files.readString(file);
    String removed = linesMarked("-", diff);
    assertThat(source).contains(removed);
    Files.writeString(file, source.replace(removed, linesMarked("+", diff)));
  }

  private static String linesMarked(String mark, String diff) {
    return diff.lines()
        .filter(line -> line.startsWith(mark))
        .map(line -> line.substring(1) + "\n")
        .collect(joining());
  }

  /** Runs the command with the repository and the settings of the other consumer builds. */
  private String runMaven(String line) throws IOException, InterruptedException {
    assertThat(line).startsWith("mvn ");
    String launcher = OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn";
    List<String> command = new ArrayList<>(List.of(
        Path.of(System.getProperty("maven.home"), "bin", launcher).toString(),
        "--batch-mode",
        "--settings",
        Path.of("target/it/interpolated-settings.xml").toAbsolutePath().toString(),
        "-Dmaven.repo.local=" + Path.of("target/repository").toAbsolutePath()));
    if ("offline=true".equals(System.getProperty("maven.mode"))) {
      command.addAll(List.of("--offline", "-Daether.offline.protocols=file"));
    }
    command.addAll(List.of(line.substring("mvn ".length()).split(" ")));
    Path log = project.resolve("build.log");
    ProcessBuilder builder = new ProcessBuilder(command)
        .directory(project.toFile())
        .redirectErrorStream(true)
        .redirectOutput(log.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    Process maven = builder.start();
    try {
      boolean succeeded = maven.waitFor(10, MINUTES) && maven.exitValue() == 0;
      // Any bytes are readable as ISO-8859-1, and only ASCII is looked for.
      String output = Files.readString(log, ISO_8859_1);
      assertWithMessage("%s gave %s", line, output).that(succeeded).isTrue();
      return output;
    } finally {
      maven.destroyForcibly();
    }
  }

  private static void assertExcerpt(String excerpt, String whole) {
    String rest = whole.replace("\r\n", "\n");
    for (String part : GAP.splitAsStream(excerpt).toList()) {
      assertThat(rest).contains(part);
      rest = rest.substring(rest.indexOf(part) + part.length());
    }
  }
}
