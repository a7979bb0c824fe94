package dev.curryleaf.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A published module. Extensions are found by their folders, so a new one cannot be overlooked. */
record Library(Path folder) {
  static final Path ROOT = Path.of("..");
  static final Library RUNTIME = new Library(ROOT.resolve("runtime"));
  static final Library PROCESSOR = new Library(ROOT.resolve("processor"));

  static List<Library> all() throws IOException {
    Stream<Library> extensions = Folders.in(ROOT.resolve("extensions")).stream()
        .filter(folder -> Files.exists(folder.resolve("pom.xml")))
        .map(Library::new);
    return Stream.concat(Stream.of(RUNTIME, PROCESSOR), extensions).toList();
  }

  static String version() {
    return System.getProperty("curryleaf.version");
  }

  /** A file of the repository that the consumer builds use, such as {@code ".pom"}. */
  static Path installed(String name, String suffix) {
    String artifact = "curryleaf-" + name;
    return Path.of("target/repository/dev/curryleaf", artifact, version())
        .resolve(artifact + "-" + version() + suffix);
  }

  Path installed(String suffix) {
    return installed(artifact(), suffix);
  }

  /** A file as it was packaged. The consumer builds' repository has no sources or Javadoc. */
  Path packaged(String suffix) {
    return folder.resolve("target/curryleaf-" + artifact() + "-" + version() + suffix);
  }

  String name() {
    return folder.getFileName().toString();
  }

  String moduleName() {
    return equals(RUNTIME) ? "dev.curryleaf" : "dev.curryleaf." + name().replace("-boot", "");
  }

  /** The artifact's id after {@code curryleaf-}. Boot has its own convention for that. */
  private String artifact() {
    return name().equals("spring-boot") ? "spring-boot-starter" : name();
  }

  Path classes() {
    return folder.resolve("target/classes");
  }

  @Override
  public String toString() {
    return name();
  }
}
