package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sources that are older or newer than Java 17. */
final class LanguageLevelTest {
  @TempDir
  Path folder;

  private Build at(Toolchain toolchain, int release) {
    return new Build(toolchain, folder).release(release);
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void aReleaseBelow17IsNamed(Toolchain toolchain) throws IOException {
    Misuse.of("class Sums { @Predicates boolean isOdd(int n) { return true; } }")
        .error(
            "class Sums",
            "release-too-old",
            "generated code needs Java 17 or later, and these sources are compiled as Java 11; raise the release, or the source level, to 17")
        .checkOursOnly(at(toolchain, 11));

    assertThat(Files.exists(folder.resolve("generated/app"))).isFalse();
  }

  /** ecj lets other files name those classes, so there the annotations work. */
  @Test
  @EnabledForJreRange(minVersion = 25)
  void javacsCompactSourceFileIsRefused() throws IOException {
    String why = "generated code cannot name the classes of a compact source file;"
        + " move this to a class that has a file of its own";
    Outcome outcome = Misuse.of()
        .beside("class Base { @dev.curryleaf.Memoized int one() { return 1; } }")
        .beside("""
            import dev.curryleaf.*;
            // The file is named after this: class Script
            record User(String name, @Predicates boolean online) {}
            @Memoized static long square(int n) { return (long) n * n; }
            class Heir extends Base {}
            void main() {}
            """)
        .error("record User", "compact-source-file", why)
        .error("square(", "compact-source-file", why)
        .check(at(Toolchain.JAVAC, 25));

    assertThat(outcome.generatedSources().keySet()).containsExactly("MemoizedBase.java");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  @EnabledForJreRange(minVersion = 25)
  void markdownIsReadOnlyInMarkdownComments(Toolchain toolchain) throws IOException {
    String companion =
        at(toolchain, 25).source(Misuse.HEADER + """
            class Names {
              /// Gives a `List<String>` of **all** the [names][java.lang.String]. More.
              @Curried static int names(int from) { return 0; }
              /** Reads [row][column] of _the_ table. */
              @Curried static int cell(int row) { return 0; }
            }
            """).compile().clean().source("app.NamesFn");

    assertThat(companion).containsMatch("Gives a List.{1,5}String.{1,5} of all the names\\.\n");
    assertThat(companion).contains("Reads [row][column] of _the_ table.");
  }
}
