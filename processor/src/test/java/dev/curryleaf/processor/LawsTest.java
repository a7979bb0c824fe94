package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.WithNull;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/** Laws of the forms, over code that the processor has just generated. */
final class LawsTest {
  private static final String SOURCE = """
      class Laws {
        @Curried static String mix(int a, @Subject String b, double c, char d) {
          return a + "|" + b + "|" + c + "|" + d;
        }
        @Curried @Flipped static String pair(long a, String b, int c) { return a + "|" + b + "|" + c; }
        @Curried @Predicates @Flipped static boolean isBelow(@Subject int a, int b) { return a < b; }
        @Curried @Memoized(maxSize = 4) static String label(int a, String b) { return a + "|" + b; }
      }
      """;

  /** Flips the flipped form. */
  private static final String TWICE = """
      class Twice {
        @Flipped(name = "pair") static String once(String b, long a, int c) { return LawsFn.pairFlipped(b, a, c); }
      }
      """;

  private static Path folder;
  private static URLClassLoader loader;

  @BeforeContainer
  static void generate() throws IOException {
    folder = Files.createTempDirectory("laws");
    loader = new Build(Toolchain.JAVAC, folder)
        .source(Misuse.HEADER + SOURCE, Misuse.HEADER + TWICE)
        .compile()
        .clean()
        .loader();
  }

  @AfterContainer
  static void cleanUp() throws IOException {
    loader.close();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  /** Calls the method that takes {@code bound} of the operands, and feeds its steps the rest. */
  private static Object call(String type, String name, int bound, Object... operands)
      throws ReflectiveOperationException {
    Method method = Stream.of(loader.loadClass("app." + type).getDeclaredMethods())
        .filter(m -> m.getName().equals(name) && m.getParameterCount() == bound)
        .findFirst()
        .orElseThrow();
    return Reflect.callForm(method, Arrays.asList(operands));
  }

  @Property(seed = "1", tries = 300)
  void curryingAgreesWithTheCall(
      @ForAll @IntRange(max = 3) int bound,
      @ForAll int a,
      @ForAll @WithNull String b,
      @ForAll double c,
      @ForAll char d)
      throws ReflectiveOperationException {
    assertThat(call("LawsFn", "mix", bound, a, c, d, b))
        .isEqualTo(call("Laws", "mix", 4, a, b, c, d));
  }

  @Property(seed = "2", tries = 300)
  void flippingTwiceIsTheOriginal(
      @ForAll @IntRange(max = 3) int bound, @ForAll long a, @ForAll String b, @ForAll int c)
      throws ReflectiveOperationException {
    Object original = call("Laws", "pair", 3, a, b, c);

    assertThat(call("LawsFn", "pairFlipped", bound, b, a, c)).isEqualTo(original);
    assertThat(call("TwiceFn", "pair", 3, a, b, c)).isEqualTo(original);
  }

  @Property(seed = "3", tries = 300)
  void aNegationIsTheOpposite(@ForAll @IntRange(max = 1) int bound, @ForAll int a, @ForAll int b)
      throws ReflectiveOperationException {
    assertThat(call("LawsFn", "isBelow", bound, b, a)).isEqualTo(a < b);
    assertThat(call("LawsFn", "isNotBelow", bound, b, a)).isEqualTo(a >= b);
    assertThat(call("LawsFn", "isNotBelow", 2, a, b)).isEqualTo(a >= b);
    assertThat(call("LawsFn", "isNotBelowFlipped", bound, a, b)).isEqualTo(a >= b);
  }

  @Property(seed = "4", tries = 300)
  void cachingAgreesWithTheCall(
      @ForAll @IntRange(max = 2) int bound,
      @ForAll @IntRange(max = 3) int a,
      @ForAll @IntRange(max = 2) int length)
      throws ReflectiveOperationException {
    String b = "x".repeat(length);
    assertThat(call("LawsFn", "label", bound, a, b)).isEqualTo(a + "|" + b);
  }
}
