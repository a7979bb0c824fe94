package dev.curryleaf.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.common.truth.Truth;
import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shows how generated code reads. {@code -Dgolden.update} refreshes the expected files. */
final class GoldenTest {
  private static final Path FOLDER = Path.of("src/test/resources/golden");

  @ParameterizedTest
  @CsvSource({"static, MathsFn", "'', MemoizedMaths"})
  void aCachedMethodIsShort(String modifier, String output, @TempDir Path folder)
      throws IOException {
    String source = new Build(Toolchain.JAVAC, folder)
        .source(Misuse.HEADER + "class Maths { @Memoized " + modifier
            + " long fib(int n) { return n; } }")
        .compile()
        .source("app." + output);
    int start = source.indexOf("long fib(int n) {");
    String method = source.substring(start, source.indexOf("\n  }\n", start) + "\n  }".length());

    Truth.assertThat(method.lines().count()).isAtMost(16);
  }

  @ParameterizedTest
  @CsvSource({"Years, YearsFn", "Prices, MemoizedPrices", "Directory, MemoizedDirectory"})
  void isFullyDocumentedAndReadsAsExpected(String input, String output) throws IOException {
    Compilation compilation = Compiler.javac()
        .withProcessors(new CurryleafProcessor(), new OwnAnnotationClaimer())
        .withClasspath(List.of(Build.locationOf(dev.curryleaf.Curried.class).toFile()))
        .withOptions("-Xlint:all", "-Xdoclint:all/protected")
        .compile(JavaFileObjects.forSourceString(
            "golden." + input, Files.readString(FOLDER.resolve(input + ".java"))));
    assertThat(compilation).succeededWithoutWarnings();

    Path expected = FOLDER.resolve("expected").resolve(output + ".java");
    if (Boolean.getBoolean("golden.update")) {
      Files.createDirectories(FOLDER.resolve("expected"));
      Files.writeString(
          expected,
          compilation.generatedSourceFile("golden." + output).orElseThrow().getCharContent(false));
    }
    assertThat(compilation)
        .generatedSourceFile("golden." + output)
        .contentsAsUtf8String()
        .isEqualTo(Files.readString(expected));
  }
}
