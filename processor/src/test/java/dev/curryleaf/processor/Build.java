package dev.curryleaf.processor;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;

/** One compilation of a user's sources with the processor, in a folder of its own. */
final class Build {
  private static final Pattern PACKAGE = Pattern.compile("^package ([^;]+);", Pattern.MULTILINE);
  private static final Pattern TYPE =
      Pattern.compile("\\b(?:class|interface|enum|record) (\\p{javaJavaIdentifierPart}+)");

  private final Toolchain toolchain;
  private final Path folder;
  private final List<Path> sources = new ArrayList<>();
  private final List<Path> classPath =
      new ArrayList<>(List.of(locationOf(dev.curryleaf.Curried.class)));
  private final List<String> classNames = new ArrayList<>();
  private final List<String> options = new ArrayList<>();
  private final List<Processor> processors = new ArrayList<>(
      List.of(new CurryleafProcessor(), new OwnAnnotationClaimer(), new UsersOwnProcessor()));
  private int release;
  private Charset encoding = StandardCharsets.UTF_8;

  Build(Toolchain toolchain, Path folder) {
    this.toolchain = toolchain;
    this.folder = folder;
  }

  /** The jar or folder that a class was loaded from. */
  static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  Toolchain toolchain() {
    return toolchain;
  }

  /** Adds files, each named after its package and its first type. */
  Build source(String... texts) throws IOException {
    for (String text : texts) {
      Matcher packageName = PACKAGE.matcher(text);
      String name = TYPE.matcher(text).results().findFirst().orElseThrow().group(1);
      file(
          (packageName.find() ? packageName.group(1).replace('.', '/') + "/" : "") + name + ".java",
          text);
    }
    return this;
  }

  Build file(String path, String text) throws IOException {
    Path file = folder.resolve("src").resolve(path);
    Files.createDirectories(file.getParent());
    return existing(Files.writeString(file, text, encoding));
  }

  /** Has a compiled class processed again, as Gradle does when only its output is out of date. */
  Build reprocess(String className) {
    classNames.add(className);
    return this;
  }

  Build existing(Path file) {
    sources.add(file);
    return this;
  }

  /** Sets the encoding of the files added after it. */
  Build encoding(Charset charset) {
    encoding = charset;
    return this;
  }

  Build classPath(Path... entries) {
    classPath.addAll(List.of(entries));
    return this;
  }

  Build withoutRuntime() {
    classPath.remove(0);
    return this;
  }

  /** Sets the language level, which is otherwise the JDK's for javac and 17 for ecj. */
  Build release(int feature) {
    release = feature;
    return this;
  }

  Build options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  /** Changes the list of processors, which starts with Curryleaf's two. */
  Build processors(Consumer<List<Processor>> change) {
    change.accept(processors);
    return this;
  }

  Outcome compile() throws IOException {
    Path classes = Files.createDirectories(folder.resolve("classes"));
    Path generated = Files.createDirectories(folder.resolve("generated"));
    List<String> all = new ArrayList<>(toolchain.options(release));
    all.addAll(List.of(
        "-d", classes.toString(), "-s", generated.toString(), "-encoding", encoding.name()));
    all.addAll(List.of(
        "-classpath", classPath.stream().map(Path::toString).collect(joining(File.pathSeparator))));
    all.addAll(options);
    JavaCompiler compiler = toolchain.compiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    StringWriter output = new StringWriter();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, encoding)) {
      JavaCompiler.CompilationTask task = compiler.getTask(
          output, files, diagnostics, all, classNames, files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(processors);
      boolean succeeded = task.call();
      List<Outcome.Message> messages = new ArrayList<>();
      for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics.getDiagnostics()) {
        messages.add(new Outcome.Message(
            diagnostic.getKind(),
            diagnostic.getMessage(Locale.ROOT),
            lineOf(diagnostic),
            diagnostic.getSource() != null && fileOf(diagnostic).startsWith(generated)));
      }
      return new Outcome(succeeded, messages, output.toString(), classes, generated, classPath);
    }
  }

  private String lineOf(Diagnostic<? extends JavaFileObject> diagnostic) throws IOException {
    if (diagnostic.getSource() == null || diagnostic.getLineNumber() < 1) {
      return "";
    }
    return Files.readAllLines(fileOf(diagnostic), encoding)
        .get((int) diagnostic.getLineNumber() - 1)
        .strip();
  }

  private static Path fileOf(Diagnostic<? extends JavaFileObject> diagnostic) {
    return Path.of(diagnostic.getSource().toUri().getPath());
  }
}
