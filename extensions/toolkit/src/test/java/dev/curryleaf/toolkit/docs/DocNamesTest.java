package dev.curryleaf.toolkit.docs;

import static com.google.common.truth.Truth.assertThat;

import dev.curryleaf.Curried;
import dev.curryleaf.toolkit.collection.Sequences;
import dev.curryleaf.toolkit.control.Result;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Checks the names that the toolkit's pages put in backticks. {@code Type.member} must be ours;
 * {@code Type} and {@code Type::member} may be the JDK's too.
 */
class DocNamesTest {
  private static final Path DOCS = Path.of("../../docs");
  private static final Pattern CODE_BLOCK = Pattern.compile("(?s)```.*?```");
  private static final Pattern CODE_SPAN = Pattern.compile("`([^`]+)`");
  private static final Pattern NAME = Pattern.compile("([A-Z]\\w*[a-z]\\w*)(?:(\\.|::)(\\w+))?");

  private static final List<String> OUR_PACKAGES = Stream.of(Curried.class, Sequences.class)
      .flatMap(DocNamesTest::exportedBeside)
      .toList();
  private static final List<String> JDK_PACKAGES = ModuleLayer.boot().modules().stream()
      .filter(module -> module.getName().startsWith("java."))
      .flatMap(module -> module.getPackages().stream().filter(module::isExported))
      .toList();

  @ParameterizedTest
  @ValueSource(strings = {"toolkit.md", "toolkit-lookup.md"})
  void everyNameExists(String page) throws IOException {
    List<MatchResult> names = namesIn(Files.readString(DOCS.resolve(page)));
    assertThat(names.size()).isGreaterThan(50);
    assertThat(unknown(names)).isEmpty();
  }

  @Test
  void aWrongNameIsCaught() {
    List<String> wrong = List.of(
        "Sequences.zap",
        "Sequenses.zip",
        "Zapper",
        "Calls::nothing",
        "String::size",
        "SequencesFn.position",
        "Sequences.position",
        "Machine",
        "BottomUp.fold",
        "Objects.equals");
    String page = "`Sequences.zip`, `Middle.LATER`, `Fns::pipe`, `Optional`, `"
        + String.join("` `", wrong) + "`";
    assertThat(unknown(namesIn(page))).isEqualTo(wrong);
  }

  private static List<MatchResult> namesIn(String markdown) {
    return CODE_SPAN
        .matcher(CODE_BLOCK.matcher(markdown).replaceAll(""))
        .results()
        .map(span -> NAME.matcher(span.group(1)))
        .filter(Matcher::matches)
        .map(Matcher::toMatchResult)
        .toList();
  }

  private static List<String> unknown(List<MatchResult> names) {
    return names.stream().filter(name -> !exists(name)).map(MatchResult::group).toList();
  }

  private static boolean exists(MatchResult name) {
    List<String> packages = ".".equals(name.group(2))
        ? OUR_PACKAGES
        : Sequences.concat(List.of(OUR_PACKAGES, JDK_PACKAGES));
    return packages.stream()
        .flatMap(
            pack -> Result.attempt(() -> load(pack + "." + name.group(1))).toOptional().stream())
        .filter(type -> Modifier.isPublic(type.getModifiers()))
        .anyMatch(type -> name.group(3) == null || hasMember(type, name.group(3)));
  }

  private static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name, false, DocNamesTest.class.getClassLoader());
  }

  private static boolean hasMember(Class<?> type, String name) {
    return Stream.<Member>concat(Stream.of(type.getMethods()), Stream.of(type.getFields()))
        .anyMatch(member -> member.getName().equals(name));
  }

  /** Returns the packages that the class's module exports. Tests run on the class path. */
  private static Stream<String> exportedBeside(Class<?> type) {
    try {
      Path module =
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
      return ModuleFinder.of(module).findAll().stream()
          .flatMap(found -> found.descriptor().exports().stream())
          .map(ModuleDescriptor.Exports::source);
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }
}
