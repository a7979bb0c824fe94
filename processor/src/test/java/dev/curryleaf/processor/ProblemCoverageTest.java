package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.curryleaf.processor.report.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** No diagnostic goes without a {@link Misuse}, which checks its text, its line and its count. */
final class ProblemCoverageTest {
  private static final Pattern EXPECTATION = Pattern.compile(
      "\\.(?:error|warning|note)\\(\\s*\"(?:[^\"\\\\]|\\\\.)*\",\\s*\"([a-z-]+)\",");

  @Test
  void everyProblemIsExpectedSomewhere() throws IOException {
    Set<String> tested = new HashSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/test/java"))) {
      for (Path test :
          files.filter(file -> file.toString().endsWith("Test.java")).toList()) {
        EXPECTATION.matcher(Files.readString(test)).results().forEach(m -> tested.add(m.group(1)));
      }
    }

    assertThat(tested)
        .containsExactlyElementsIn(Stream.of(Problem.values()).map(Problem::id).toList());
  }
}
