package dev.curryleaf.processor.report;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class DiagnosticsPageTest {
  private static final Pattern ROW =
      Pattern.compile("^\\| `([a-z-]+)` \\| (\\w+) \\| [^|]+ \\| [^|]+ \\|$", Pattern.MULTILINE);

  @Test
  void listsEveryIdWithItsKindCauseAndFix() throws IOException {
    String page = Files.readString(Path.of("../docs/diagnostics.md"));
    assertThat(ROW.matcher(page)
            .results()
            .map(row -> row.group(1) + " " + row.group(2))
            .toList())
        .containsExactlyElementsIn(Stream.of(Problem.values())
            .map(problem -> problem.id() + " " + problem.kind().name().toLowerCase(Locale.ROOT))
            .toList());
  }
}
