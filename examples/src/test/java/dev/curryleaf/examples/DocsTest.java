package dev.curryleaf.examples;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles the Java in the README and the docs, and runs its statements.
 *
 * <p>A comment after a statement is its value as {@code println} shows it, and may go on with a
 * semicolon and a remark. Any other remark goes on a line of its own. A text block straight after
 * the code is what it prints.
 */
final class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final Path README = ROOT.resolve("README.md");
  /** Its code is a whole Maven project, which TutorialIT builds. */
  private static final Path TUTORIAL = ROOT.resolve("docs/tutorial.md");

  private static final Pattern LOCAL_LINK =
      Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]*))?\\)");
  private static final Pattern HEADING = Pattern.compile("^#+ (.*)", Pattern.MULTILINE);

  @TempDir
  Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(README), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  static Stream<Path> pagesOfSnippets() throws IOException {
    return pages().stream().filter(page -> !page.equals(TUTORIAL));
  }

  @ParameterizedTest
  @MethodSource("pagesOfSnippets")
  void codeGivesTheResultsShown(Path page) throws Exception {
    assertWithMessage("%s", page).that(problemsIn(Files.readString(page))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    assertWithMessage("%s", page).that(brokenLinksIn(page)).isEmpty();
  }

  @Test
  void readmeListsEveryPage() throws IOException {
    String readme = Files.readString(README);
    for (Path page : pages()) {
      if (!page.equals(README)) {
        assertThat(readme.substring(readme.indexOf("## Pages")))
            .contains("(docs/" + page.getFileName() + ")");
      }
    }
  }

  @Test
  void wrongCodeIsNoticed() throws Exception {
    assertThat(problemsIn("```java\nclass A {}\nint n = AFn.missing();\n```\n")).hasSize(1);
    assertThrows(
        InvocationTargetException.class, () -> problemsIn("```java\nList.of().get(0);\n```\n"));
  }

  @Test
  void wrongResultsAreNoticed() throws Exception {
    assertThat(problemsIn("""
            ```java
            // A remark.
            int right = 1 + 1;            // 2; a remark
            int prefix = 1 + 1;           // 22
            List.of("a; b");              // [a; b]
            IntStream.of(1, 2).toArray(); // [2, 1]
            Stream.of(1)
                .count();                 // one
            System.out.println(right);
            ```

            ```text
            3
            ```
            """))
        .containsExactly(
            "shown as 22, but is 2",
            "shown as [2, 1], but is [1, 2]",
            "shown as one, but is 1",
            "shown to print [3], but prints [2]");
  }

  @Test
  void resultOfAStatementWithoutAValueIsNoticed() throws Exception {
    assertThat(problemsIn("```java\nnew ArrayList<String>().clear(); // []\n```\n"))
        .hasSize(1);
  }

  @Test
  void brokenLinksAreNoticed() throws IOException {
    Path page = Files.writeString(
        folder.resolve("a.md"), "# `Foo` bar\n[1](#foo-bar) [2](a.md) [3](a.md#foo) [4](b.md)");
    assertThat(brokenLinksIn(page)).containsExactly("](a.md#foo)", "](b.md)");
  }

  private static List<String> brokenLinksIn(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (MatchResult link : LOCAL_LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      String anchor = link.group(2);
      if (Files.notExists(target) || (anchor != null && !anchorsOf(target).contains(anchor))) {
        broken.add(link.group());
      }
    }
    return broken;
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return HEADING
        .matcher(Files.readString(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private List<String> problemsIn(String markdown) throws Exception {
    DocPage page = DocPage.parse(markdown);
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, String> source : page.sources().entrySet()) {
      files.add(Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue()));
    }
    List<String> problems = new ArrayList<>(files.isEmpty() ? List.of() : compile(files));
    if (problems.isEmpty()) {
      try (URLClassLoader loader =
          new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
        for (DocPage.Script script : page.scripts()) {
          problems.addAll(run(script, loader));
        }
      }
    }
    return problems;
  }

  private static List<String> run(DocPage.Script script, ClassLoader loader) throws Exception {
    List<String> problems = new ArrayList<>();
    BiConsumer<Object, Integer> compare = (value, index) -> {
      String shown = script.results().get(index);
      String actual = textOf(value);
      if (!shown.equals(actual) && !shown.startsWith(actual + "; ")) {
        problems.add("shown as " + shown + ", but is " + actual);
      }
    };
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    loader
        .loadClass(script.className())
        .getMethod("run", BiConsumer.class, PrintStream.class)
        .invoke(null, compare, new PrintStream(output, true, UTF_8));
    if (script.output() != null) {
      List<String> shown = script.output().lines().toList();
      List<String> printed = output.toString(UTF_8).lines().toList();
      if (!shown.equals(printed)) {
        problems.add("shown to print " + shown + ", but prints " + printed);
      }
    }
    return problems;
  }

  /** As {@code String.valueOf}, but an array of any type shows its elements. */
  private static String textOf(Object value) {
    String bracketed = Arrays.deepToString(new Object[] {value});
    return bracketed.substring(1, bracketed.length() - 1);
  }

  private List<String> compile(List<Path> files) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> options = List.of("-Xlint:all", "-encoding", "UTF-8", "-d", folder.toString());
    try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, null)) {
      JavaCompiler.CompilationTask task = javac.getTask(
          null, manager, diagnostics, options, null, manager.getJavaFileObjectsFromPaths(files));
      task.setProcessors(ServiceLoader.load(Processor.class).stream()
          .filter(found -> found.type().getName().startsWith("dev.curryleaf."))
          .map(ServiceLoader.Provider::get)
          .toList());
      task.call();
    }
    return diagnostics.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() != Diagnostic.Kind.NOTE)
        .map(Object::toString)
        .toList();
  }
}
