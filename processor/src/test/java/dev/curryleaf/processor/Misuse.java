package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.Diagnostic;

/** A faulty source and the diagnostics that it must get: these, on these lines, and no others. */
final class Misuse {
  static final String HEADER = "package app;\nimport dev.curryleaf.*;\n";

  private final List<String> sources;
  private final List<Outcome.Message> expected = new ArrayList<>();

  private Misuse(List<String> sources) {
    this.sources = new ArrayList<>(sources);
  }

  static Misuse of(String... sources) {
    return new Misuse(Stream.of(sources).map(source -> HEADER + source).toList());
  }

  /** Adds a source that has its own package line. */
  Misuse beside(String source) {
    sources.add(source);
    return this;
  }

  /**
   * Expects an error with that id and text, on the one line that contains {@code where}, or on no
   * line if that is empty.
   */
  Misuse error(String where, String id, String text) {
    return expect(Diagnostic.Kind.ERROR, where, id, text);
  }

  Misuse warning(String where, String id, String text) {
    return expect(Diagnostic.Kind.WARNING, where, id, text);
  }

  Misuse note(String where, String id, String text) {
    return expect(Diagnostic.Kind.NOTE, where, id, text);
  }

  private Misuse expect(Diagnostic.Kind kind, String where, String id, String text) {
    List<String> lines = where.isEmpty()
        ? List.of("")
        : sources.stream()
            .flatMap(String::lines)
            .filter(line -> line.contains(where))
            .toList();
    assertWithMessage("lines containing %s", where).that(lines).hasSize(1);
    expected.add(
        new Outcome.Message(kind, "[curryleaf:" + id + "] " + text, lines.get(0).strip(), false));
    return this;
  }

  Outcome check(Toolchain toolchain, Path folder) throws IOException {
    return check(new Build(toolchain, folder));
  }

  Outcome check(Build build) throws IOException {
    Outcome outcome = compile(build);
    assertThat(outcome.messages()).containsExactlyElementsIn(expected);
    return outcome;
  }

  /** For sources that the compiler finds fault with too. */
  void checkOursOnly(Build build) throws IOException {
    assertThat(compile(build).messages().stream()
            .filter(m -> m.text().startsWith("[curryleaf:"))
            .toList())
        .containsExactlyElementsIn(expected);
  }

  private Outcome compile(Build build) throws IOException {
    if (build.toolchain() == Toolchain.ECJ) {
      build.options("-warn:-unusedImport,unusedPrivate");
    }
    return build.source(sources.toArray(String[]::new)).compile();
  }
}
