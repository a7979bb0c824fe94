package dev.curryleaf.release;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** Compiles a folder against the current runtime and nothing else. */
final class Javac {
  private Javac() {}

  static void compile(Path sources, Path classes, String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("--release", "17", "-encoding", "UTF-8", "-d", classes.toString()));
    arguments.addAll(List.of("--class-path", Library.RUNTIME.classes().toString()));
    Folders.filesUnder(sources, ".java").forEach(file -> arguments.add(file.toString()));
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages);
    int status = ToolProvider.findFirst("javac")
        .orElseThrow()
        .run(out, out, arguments.toArray(String[]::new));
    assertWithMessage("javac said:\n%s", messages).that(status).isEqualTo(0);
  }
}
