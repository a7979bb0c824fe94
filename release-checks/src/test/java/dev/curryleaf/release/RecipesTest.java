package dev.curryleaf.release;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The recipes for CDI and Guice are the very classes that a consumer build runs. */
final class RecipesTest {
  @ParameterizedTest
  @ValueSource(strings = {"CachedBeans", "CachedBindings"})
  void docsShowTheTestedSource(String name) throws IOException {
    String source =
        Files.readString(Path.of("src/it/injection/src/main/java/com/example", name + ".java"));
    assertThat(Files.readString(Library.ROOT.resolve("docs/setup.md")))
        .contains(source.substring(source.indexOf("import ")));
  }
}
