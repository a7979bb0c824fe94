package dev.curryleaf.engine.harness;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.curryleaf.Memoized;
import java.io.File;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Runs javac with the processor, in this JVM. */
final class Javac {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();

  /** Shared, so that the JDK's classes are indexed once. */
  private static final StandardJavaFileManager FILES =
      COMPILER.getStandardFileManager(null, null, null);

  private Javac() {}

  static void compile(List<Source> sources, Path output) {
    String classPath = locate(Memoized.class) + File.pathSeparator + locate(Calls.class);
    List<String> options = List.of("-cp", classPath, "-d", output.toString());
    StringWriter log = new StringWriter();
    var task = COMPILER.getTask(log, FILES, null, options, null, sources);
    task.setProcessors(ServiceLoader.load(Processor.class));
    boolean compiled = task.call();
    assertWithMessage("%s", log).that(compiled).isTrue();
  }

  private static Path locate(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
