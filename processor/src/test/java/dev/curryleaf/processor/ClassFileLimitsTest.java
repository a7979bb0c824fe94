package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The processor refuses a class before the compiler would, but not long before. */
final class ClassFileLimitsTest {
  private static final int SAMPLE = 30;
  private static final int MOST_CONSTANTS = 65_535;
  private static final List<String> TYPES = RandomTypes.words(
      "int long String Object Number Runnable Thread Integer double[] java.util.List<String> char");

  @TempDir
  Path folder;

  /**
   * In a template, {@code #} is the method's number, and each of {@code %1} to {@code %4} a type.
   */
  @Tag("long")
  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
          BigFn       | @Curried static int f#(int a, int b, int c, int d, int e, int f)
          BigFn       | @Curried @Flipped static int f#(%1 a, %2 b, %3 c, %4 d)
          BigFn       | @Curried @Predicates @Flipped static boolean f#(%1 a, %2 b, @Subject %3 c)
          BigFn       | @Curried @Memoized static int f#(%1 a, %2 b, %3 c)
          MemoizedBig | @Memoized int f#(%1 a, %2 b, %3 c, %4 d)
          """)
  void constants(String generated, String template) throws IOException {
    int few = constantsOf(generated, template, SAMPLE);
    int more = constantsOf(generated, template, 3 * SAMPLE);
    int fitting = SAMPLE + (MOST_CONSTANTS - few) * 2 * SAMPLE / (more - few);

    assertThat(isRefused(template, fitting + 1)).isTrue();
    assertThat(isRefused(template, fitting * 2 / 3)).isFalse();
  }

  /** Each of these caches takes at least 73 bytes of the companion's one static initializer. */
  @Test
  void code() throws IOException {
    String template =
        "@Memoized(maxSize = 9, expireAfterWrite = \"2s\", expireAfterAccess = \"3s\","
            + " stats = true) static int f#(int a, int b, int c)";

    assertThat(isRefused(template, 65_535 / 73)).isTrue();
    assertThat(isRefused(template, 750)).isFalse();
  }

  private int constantsOf(String generated, String template, int methods) throws IOException {
    Path classes = build(template, methods).options("-g").compile().clean().classes();
    byte[] classFile = Files.readAllBytes(classes.resolve("app/" + generated + ".class"));
    return ByteBuffer.wrap(classFile).getChar(8);
  }

  /** A hand-written class has taken the output's name, which spares the work of writing it. */
  private boolean isRefused(String template, int methods) throws IOException {
    return build(template, methods)
        .source("package app; class BigFn {}", "package app; class MemoizedBig {}")
        .compile()
        .messages()
        .toString()
        .contains("[curryleaf:companion-too-large]");
  }

  private Build build(String template, int methods) throws IOException {
    String body = IntStream.range(0, methods)
        .mapToObj(number -> method(template, number) + " { throw new AssertionError(); }\n")
        .collect(joining());
    return new Build(Toolchain.JAVAC, folder.resolve("of" + methods))
        .source(Misuse.HEADER + "class Big {\n" + body + "}");
  }

  /** The types are scattered, so that few methods share a descriptor however many there are. */
  private static String method(String template, int number) {
    String method = template.replace("#", Integer.toString(number));
    int digits = number * 1009;
    for (int i = 1; i <= 4; i++, digits /= TYPES.size()) {
      method = method.replace("%" + i, TYPES.get(digits % TYPES.size()));
    }
    return method;
  }
}
