package dev.curryleaf.examples;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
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

/** Compiles the Java in the README and the docs, and runs its statements. */
final class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern LOCAL_LINK =
      Pattern.compile("]\\((?!https?:)([^)#\\s]+)(#[^)]*)?\\)");

  @TempDir
  Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void codeCompilesAndRuns(Path page) throws Exception {
    assertThat(problemsIn(Files.readString(page))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    Stream<Path> targets = LOCAL_LINK
        .matcher(Files.readString(page))
        .results()
        .map(link -> page.resolveSibling(link.group(1)));
    assertThat(targets.filter(Files::notExists).toList()).isEmpty();
  }

  @Test
  void wrongCodeIsNoticed() throws Exception {
    assertThat(problemsIn("```java\nclass A {}\nint n = AFn.missing();\n```\n")).hasSize(1);
    assertThrows(
        InvocationTargetException.class, () -> problemsIn("```java\nList.of().get(0);\n```\n"));
  }

  private List<String> problemsIn(String markdown) throws Exception {
    DocPage page = DocPage.parse(markdown);
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, String> source : page.sources().entrySet()) {
      files.add(Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue()));
    }
    List<String> problems = files.isEmpty() ? List.of() : compile(files);
    if (problems.isEmpty()) {
      try (URLClassLoader loader =
          new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
        for (String block : page.runnable()) {
          loader.loadClass(block).getMethod("run").invoke(null);
        }
      }
    }
    return problems;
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
