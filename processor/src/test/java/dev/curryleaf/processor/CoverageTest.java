package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.data.ExecutionDataStore;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Generated code does not count against a project's test coverage. */
final class CoverageTest {
  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void jacocoCountsOnlyWhatTheUserWrote(Toolchain toolchain, @TempDir Path folder)
      throws IOException {
    Outcome outcome = new Build(toolchain, folder)
        .source(
            Misuse.HEADER + """
            class RateCache {
              @Curried @Predicates @Flipped static boolean isAbove(@Subject int a, long b) { return a > b; }
              @Memoized static long fib(int n) { return n; }
              @Memoized(maxSize = 5) int rate(String from, String to) { return 1; }
            }
            """,
            Misuse.HEADER + "interface Source { @Memoized String load(int id); void close(); }")
        .compile()
        .clean();
    CoverageBuilder coverage = new CoverageBuilder();
    new Analyzer(new ExecutionDataStore(), coverage)
        .analyzeAll(outcome.classes().toFile());

    List<String> counted = coverage.getClasses().stream()
        .filter(IClassCoverage::containsCode)
        .map(IClassCoverage::getName)
        .toList();
    assertThat(outcome.classNames()).contains("app.RateCacheFn$FibEntry");
    assertThat(counted).containsExactly("app/RateCache");
  }
}
