package dev.curryleaf.engine.harness;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/**
 * The classes of each {@link Declaration}, compiled once in a test run. They are left in
 * {@code target/declarations} with their generated sources, to be read when a test fails.
 */
public final class GeneratedClasses {
  /** Makes a forked JVM use what its parent compiled. */
  public static final String REUSE_OPTION = "-Ddeclarations.reuse=true";

  private static final Path FOLDER = emptyUnlessReused(Path.of("target", "declarations"));
  private static final ClassLoader SHARED = newLoader();

  private GeneratedClasses() {}

  /** Compiles those that are missing, all at once, which is much faster than one by one. */
  public static synchronized void compile(Collection<Declaration> declarations) {
    List<Source> missing = declarations.stream()
        .distinct()
        .filter(each -> each.host() != Declaration.Host.MEMOIZER)
        .filter(each ->
            Files.notExists(FOLDER.resolve(Source.callsClass(each).replace('.', '/') + ".class")))
        .map(Source::new)
        .toList();
    if (!missing.isEmpty()) {
      Javac.compile(missing, FOLDER);
    }
  }

  static Calls instantiate(Declaration declaration) {
    compile(List.of(declaration));
    // A companion's cache is static, so only a new class has an empty one.
    ClassLoader loader = switch (declaration.host()) {
      case STATIC, RECORD, ENUM -> newLoader();
      default -> SHARED;
    };
    try {
      return loader
          .loadClass(Source.callsClass(declaration))
          .asSubclass(Calls.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(declaration.toString(), e);
    }
  }

  private static ClassLoader newLoader() {
    try {
      URL[] path = {FOLDER.toUri().toURL()};
      return new URLClassLoader(path, GeneratedClasses.class.getClassLoader());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path emptyUnlessReused(Path folder) {
    try {
      if (Files.exists(folder) && !Boolean.getBoolean("declarations.reuse")) {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
      return Files.createDirectories(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
