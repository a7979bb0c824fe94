package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  /** A diagnostic, with the text of the line that it is on. */
  record Message(Diagnostic.Kind kind, String text, String line) {}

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
    run("app.Main");
  }

  void run(String mainClass) throws Throwable {
    try (URLClassLoader loader = loader()) {
      java.lang.reflect.Method main = loader.loadClass(mainClass).getDeclaredMethod("run");
      main.setAccessible(true);
      main.invoke(null);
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
