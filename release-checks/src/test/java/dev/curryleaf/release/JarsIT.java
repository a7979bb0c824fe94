package dev.curryleaf.release;

import static com.google.common.collect.MoreCollectors.onlyElement;
import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the files that an installation copies. */
final class JarsIT {
  private static final String LIBRARIES = "dev.curryleaf.release.Library#all";
  private static final Path PROCESSOR = Library.PROCESSOR.installed(".jar");
  /** The processor is shaded, CEL's jars cannot be modules, and Spring's have no descriptors. */
  private static final Set<String> AUTOMATIC_MODULES = Set.of("processor", "cel", "spring-boot");

  @Test
  void runtimeIsWithinItsBudget() throws IOException {
    assertThat(Files.size(Library.RUNTIME.installed(".jar"))).isAtMost(400_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"parent", "runtime", "processor"})
  void pomGivesUsersNoDependency(String name) throws Exception {
    var pom = DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(Library.installed(name, ".pom").toFile());
    var xpath = XPathFactory.newInstance().newXPath();
    String passedOn = "(/project | /project/profiles/profile)/dependencies"
        + "/dependency[not(scope = 'test' or scope = 'provided')]/artifactId";
    assertThat(xpath.evaluate("/project/artifactId", pom)).isEqualTo("curryleaf-" + name);
    assertThat(xpath.evaluate(passedOn, pom)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(LIBRARIES)
  void isANamedModule(Library library) {
    ModuleDescriptor module = ModuleFinder.of(library.installed(".jar")).findAll().stream()
        .collect(onlyElement())
        .descriptor();
    assertThat(module.name()).isEqualTo(library.moduleName());
    assertThat(module.isAutomatic()).isEqualTo(AUTOMATIC_MODULES.contains(library.name()));
  }

  @ParameterizedTest
  @MethodSource(LIBRARIES)
  void hasSourcesAndJavadoc(Library library) throws IOException {
    List<String> sources = names(library.packaged("-sources.jar"));
    // Generated classes too, so that "go to definition" opens the toolkit's companions.
    assertThat(sources)
        .containsAtLeastElementsIn(names(library.installed(".jar")).stream()
            .filter(name -> name.matches("[^$]*\\.class") && !name.contains("/shaded/"))
            .map(name -> name.replace(".class", ".java"))
            .toList());
    assertThat(names(library.packaged("-javadoc.jar"))).contains("index-all.html");
  }

  @ParameterizedTest
  @MethodSource(LIBRARIES)
  void doesNotRecordWhenItWasBuilt(Library library) throws IOException {
    LocalDateTime outputTimestamp = LocalDateTime.of(2026, 1, 1, 0, 0);
    for (String suffix : List.of(".jar", "-sources.jar", "-javadoc.jar")) {
      try (ZipFile jar = new ZipFile(library.packaged(suffix).toFile())) {
        jar.stream()
            .forEach(entry -> assertWithMessage("%s in %s", entry, jar.getName())
                .that(entry.getTimeLocal())
                .isAtMost(outputTimestamp));
      }
    }
  }

  @Test
  void processorHoldsJavaPoetUnderItsOwnPackage() throws IOException {
    List<String> classes =
        names(PROCESSOR).stream().filter(name -> name.endsWith(".class")).toList();
    assertThat(classes).contains("dev/curryleaf/processor/shaded/javapoet/TypeSpec.class");
    for (String name : classes) {
      assertThat(name).startsWith("dev/curryleaf/processor/");
      assertWithMessage(name).that(read(name).contains("com/palantir")).isFalse();
    }
  }

  @Test
  void processorCreditsWhatItHolds() throws IOException {
    assertThat(read("META-INF/licenses/javapoet/LICENSE")).contains("Version 2.0, January 2004");
    assertThat(read("META-INF/licenses/javapoet/NOTICE")).contains("Square, Inc.");
    assertThat(read("META-INF/licenses/asm/LICENSE")).contains("INRIA, France Telecom");
  }

  /** Once the claimer has claimed our annotations, a later processor is not shown them. */
  @Test
  void claimerRunsLast() throws IOException {
    assertThat(processors())
        .containsExactly(
            "dev.curryleaf.processor.CurryleafProcessor",
            "dev.curryleaf.processor.OwnAnnotationClaimer")
        .inOrder();
  }

  /** One processor left out would make Gradle recompile everything, every time. */
  @Test
  void everyProcessorIsIsolatingInGradle() throws IOException {
    assertThat(read("META-INF/gradle/incremental.annotation.processors").lines().toList())
        .containsExactlyElementsIn(
            processors().stream().map(name -> name + ",isolating").toList());
  }

  private static List<String> processors() throws IOException {
    return read("META-INF/services/javax.annotation.processing.Processor")
        .lines()
        .toList();
  }

  private static List<String> names(Path file) throws IOException {
    try (ZipFile jar = new ZipFile(file.toFile())) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }

  private static String read(String name) throws IOException {
    try (ZipFile jar = new ZipFile(PROCESSOR.toFile())) {
      ZipEntry entry = jar.getEntry(name);
      assertWithMessage(name).that(entry).isNotNull();
      return new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1);
    }
  }
}
