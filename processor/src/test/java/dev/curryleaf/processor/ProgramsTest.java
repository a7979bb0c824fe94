package dev.curryleaf.processor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles each folder under {@code programs} as a user's project, with each compiler and without a
 * warning, then runs the assertions in its {@code Main}.
 */
final class ProgramsTest {
  private static final Path PROGRAMS = Path.of("src/test/resources/programs");

  static Stream<Arguments> programs() throws IOException {
    try (Stream<Path> folders = Files.list(PROGRAMS)) {
      return folders.map(folder -> folder.getFileName().toString()).sorted().toList().stream()
          .flatMap(name -> Stream.of(Toolchain.values()).map(each -> Arguments.of(name, each)));
    }
  }

  @ParameterizedTest(name = "{0} with {1}")
  @MethodSource("programs")
  void compilesCleanAndBehaves(String name, Toolchain toolchain, @TempDir Path folder)
      throws Throwable {
    Build build = program(name, toolchain, folder);
    build.compile().clean().run();
  }

  static Build program(String name, Toolchain toolchain, Path folder) throws IOException {
    Build build = new Build(toolchain, folder)
        .classPath(
            Build.locationOf(com.google.common.truth.Truth.class),
            Build.locationOf(com.google.common.collect.ImmutableList.class),
            Build.locationOf(com.google.errorprone.annotations.CanIgnoreReturnValue.class),
            Build.locationOf(org.junit.jupiter.api.Assertions.class),
            Build.locationOf(org.opentest4j.AssertionFailedError.class),
            Build.locationOf(org.apiguardian.api.API.class),
            Build.locationOf(org.jspecify.annotations.Nullable.class));
    if (toolchain == Toolchain.JAVAC) {
      // The programs' own members lack Javadoc; GoldenTest checks that generated ones do not.
      build.options("-Xdoclint:all,-missing");
    }
    try (Stream<Path> files = Files.walk(PROGRAMS.resolve(name))) {
      files
          .filter(Files::isRegularFile)
          .sorted()
          .map(Path::toAbsolutePath)
          .forEach(build::existing);
    }
    return build;
  }
}
