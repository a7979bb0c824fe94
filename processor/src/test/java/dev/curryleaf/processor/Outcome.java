package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.Diagnostic;

/** What came of a {@link Build}. */
record Outcome(
    boolean succeeded,
    List<Message> messages,
    String output,
    Path classes,
    Path generated,
    List<Path> classPath) {

  /** A diagnostic, with the text of the line that it is on, and whether that is generated. */
  record Message(Diagnostic.Kind kind, String text, String line, boolean generated) {}

  /** The errors and warnings. */
  List<Message> complaints() {
    return messages.stream()
        .filter(m -> m.kind != Diagnostic.Kind.NOTE && m.kind != Diagnostic.Kind.OTHER)
        .toList();
  }

  /** Asserts that there was no error and no warning. */
  Outcome clean() {
    assertThat(complaints().stream().limit(10).toList()).isEmpty();
    assertWithMessage("%s", output).that(succeeded).isTrue();
    return this;
  }

  /** The text of a generated class. */
  String source(String className) throws IOException {
    return Files.readString(generated.resolve(className.replace('.', '/') + ".java"));
  }

  /** The text of each generated source file, by its path. */
  Map<String, String> generatedSources() throws IOException {
    Map<String, String> sources = new TreeMap<>();
    for (String path : pathsUnder(generated)) {
      if (path.endsWith(".java")) {
        sources.put(path, Files.readString(generated.resolve(path)));
      }
    }
    return sources;
  }

  /** The binary names of the compiled classes. */
  List<String> classNames() throws IOException {
    return pathsUnder(classes).stream()
        .map(path -> path.substring(0, path.lastIndexOf('.')).replace('/', '.'))
        .toList();
  }

  private static List<String> pathsUnder(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
          .sorted()
          .toList();
    }
  }

  /** Loads the compiled classes; what the tests have on their own class path is shared. */
  URLClassLoader loader() throws IOException {
    List<URL> urls = new ArrayList<>(List.of(classes.toUri().toURL()));
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), getClass().getClassLoader());
  }

  /** Runs the program's own assertions, which are in {@code app.Main}. */
  void run() throws Throwable {
    result("app.Main");
  }

  /** What the static method {@code run} of a class returns. */
  Object result(String mainClass) throws Throwable {
    try (URLClassLoader loader = loader()) {
      java.lang.reflect.Method main = loader.loadClass(mainClass).getDeclaredMethod("run");
      main.setAccessible(true);
      return main.invoke(null);
    } catch (InvocationTargetException failed) {
      throw failed.getCause();
    }
  }

  /** The non-private methods of a class, sorted, with class names cut to their simple names. */
  List<String> api(String className) throws IOException, ClassNotFoundException {
    try (URLClassLoader loader = loader()) {
      return Stream.of(loader.loadClass(className).getDeclaredMethods())
          .filter(m -> !m.isSynthetic() && !java.lang.reflect.Modifier.isPrivate(m.getModifiers()))
          .map(m -> m.toGenericString()
              .replace(className + ".", "")
              .replaceAll("\\b([a-z]+\\.)+(?=[A-Z])", ""))
          .sorted()
          .toList();
    }
  }
}
