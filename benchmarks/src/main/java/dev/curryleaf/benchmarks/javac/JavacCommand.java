package dev.curryleaf.benchmarks.javac;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Compiles a folder of sources in a new javac process, with the runtime on the class path. */
record JavacCommand(Path sources, Path output) {
  void run(String... options) throws IOException, InterruptedException {
    Path javac = Path.of(System.getProperty("java.home"), "bin", "javac");
    List<String> command = new ArrayList<>(List.of(javac.toString()));
    command.addAll(options(options));
    files().forEach(file -> command.add(file.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String messages = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
    if (process.waitFor() != 0) {
      throw new IOException("javac failed:\n" + messages);
    }
  }

  List<String> options(String... more) {
    return Stream.concat(Stream.of("-cp", jar("runtime"), "-d", output.toString()), Stream.of(more))
        .toList();
  }

  List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(sources)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** The path of the jar of {@code runtime} or {@code processor}. */
  static String jar(String module) {
    return path(module).toString();
  }

  /** A file or folder that {@code benchmarks/run} names in a system property. */
  static Path path(String name) {
    String property = "benchmarks." + name;
    String path = System.getProperty(property);
    if (path == null) {
      throw new IllegalStateException("Set -D" + property + " to a path, or use benchmarks/run");
    }
    return Path.of(path);
  }
}
