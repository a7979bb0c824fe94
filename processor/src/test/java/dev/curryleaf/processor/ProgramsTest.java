package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles each folder under {@code programs} as a user's project, with each compiler and without a
 * warning, then runs the assertions in its {@code Main}. Both must give the same API, and a second
 * build the same bytes.
 */
final class ProgramsTest {
  private static final Path PROGRAMS = Path.of("src/test/resources/programs");

  private static final Pattern TOLERATED =
      Pattern.compile("no (comment|@|main description)|use of default constructor|.*'this' escape");

  static List<String> programs() throws IOException {
    try (Stream<Path> folders = Files.list(PROGRAMS)) {
      return folders.map(folder -> folder.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void compilesCleanAndBehavesAlike(String name, @TempDir Path folder) throws Throwable {
    Outcome javac = program(name, Toolchain.JAVAC, folder.resolve("javac")).compile();
    // The programs' own members lack Javadoc, and one lets 'this' escape; no generated one may.
    assertThat(javac.complaints().stream()
            .filter(m -> m.generated() || !TOLERATED.matcher(m.text()).lookingAt())
            .toList())
        .isEmpty();
    javac.run();
    Outcome ecj = program(name, Toolchain.ECJ, folder.resolve("ecj")).compile().clean();
    ecj.run();
    assertThat(generatedApi(ecj)).isEqualTo(generatedApi(javac));

    Outcome again = program(name, Toolchain.JAVAC, folder.resolve("again"))
        .options("-proc:only")
        .compile();
    assertThat(again.generatedSources()).isEqualTo(javac.generatedSources());
  }

  /** The declarations that users see in generated classes, and in the classes inside those. */
  private static Set<String> generatedApi(Outcome outcome) throws Exception {
    Set<String> api = new TreeSet<>();
    try (URLClassLoader loader = outcome.loader()) {
      for (String path : outcome.generatedSources().keySet()) {
        addApi(loader.loadClass(path.replace(".java", "").replace('/', '.')), api);
      }
    }
    return api;
  }

  private static void addApi(Class<?> type, Set<String> api) {
    if (!Modifier.isPrivate(type.getModifiers())) {
      api.add(type.toGenericString());
      Stream.<Executable[]>of(type.getDeclaredMethods(), type.getDeclaredConstructors())
          .flatMap(Stream::of)
          .filter(member -> !member.isSynthetic() && !Modifier.isPrivate(member.getModifiers()))
          .forEach(member -> api.add(member.toGenericString()));
      Stream.of(type.getDeclaredClasses()).forEach(member -> addApi(member, api));
    }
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
      build.options("-Xdoclint:all/protected", "-Xmaxwarns", "10000");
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
