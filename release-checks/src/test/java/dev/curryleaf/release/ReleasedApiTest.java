package dev.curryleaf.release;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Everything listed under api/ is released. {@code -Dapi.update} adds what is new. */
final class ReleasedApiTest {
  private static final Path LISTINGS = Path.of("api");

  @ParameterizedTest
  @MethodSource("dev.curryleaf.release.Library#all")
  void library(Library library) throws IOException {
    ClassFiles classes = ClassFiles.under(library.classes());
    guard(
        library.name(),
        // The processor's subpackages are public only for one another.
        library.equals(Library.PROCESSOR)
            ? ApiReader.ofPackages(classes, "dev/curryleaf/processor"::equals)
            : ApiReader.ofLibrary(classes));
  }

  @Test
  void generatedClassesOfTheExamples() throws IOException {
    ClassFiles classes = ClassFiles.under(Library.ROOT.resolve("examples/target/classes"));
    guard("examples", ApiReader.ofGenerated(classes));
  }

  @Test
  void noListingHasLostItsLibrary() throws IOException {
    Stream<String> names =
        Stream.concat(Library.all().stream().map(Library::name), Stream.of("examples"));
    assertThat(names.map(ReleasedApiTest::listing).toList())
        .containsAtLeastElementsIn(Folders.filesUnder(LISTINGS, ".txt"));
  }

  private static void guard(String name, Listing actual) throws IOException {
    assertThat(actual.toString()).isNotEmpty();
    ApiGuard.check(listing(name), actual, Boolean.getBoolean("api.update"))
        .ifPresent(Assertions::fail);
  }

  private static Path listing(String name) {
    return LISTINGS.resolve(name + ".txt");
  }
}
