package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a method cannot be overridden, the error shows the line that caches it all the same. */
final class MemoizerLineTest {
  private static final String IMPORTS = Misuse.HEADER
      + "import dev.curryleaf.function.*; import java.time.Duration; import java.util.*;\n";

  @TempDir
  Path folder;

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      class Foo<T> | maxSize = 9, expireAfterWrite = "5m" | private List<T> f(String a) | apply("a")
      class Foo | stats = true, cacheNulls = false | private static long f(int a, char[] b) | apply(1, null)
      class Foo | refreshAfterWrite = "PT0.0005S" | final double f() | get()
      final class Foo | expireAfterAccess = "2d" | int f(long a, boolean b, int... c) | apply(1L, true, null)
      """)
  void theLineCompilesAndCaches(String type, String attributes, String method, String call)
      throws Throwable {
    String body = " { runs++; return " + (method.contains("List") ? "List.of()" : "1") + "; }";
    String message =
        messageFor(type + " { int runs; @Memoized(" + attributes + ") " + method + body + " }");
    String line = message.substring(message.indexOf("field: ") + "field: ".length());
    String cachedCall = "foo.cachedF." + call + ";";

    Object runs = new Build(Toolchain.JAVAC, folder.resolve("fixed"))
        .options("-Xlint:-static")
        .source(IMPORTS + type + " { static int runs; " + line + method + body
            + " static int run() { var foo = new " + (type.contains("<") ? "Foo<>" : "Foo") + "();"
            + cachedCall + cachedCall + " return runs; } }")
        .compile()
        .clean()
        .result("app.Foo");
    assertThat(runs).isEqualTo(1);
  }

  @Test
  void itKeepsTheLimits() throws IOException {
    assertThat(
            messageFor(
                "class Foo { @Memoized(maxSize = 1000, expireAfterWrite = \"300s\") private int price(String sku) { return 1; } }"))
        .endsWith(
            "private final MemoFn1<String, Integer> cachedPrice = Memoizer.create().maxSize(1000).expireAfterWrite(Duration.ofMinutes(5)).of(this::price);");
  }

  @Test
  void aMethodThatFitsNoFunctionGetsAnOutline() throws IOException {
    assertThat(messageFor(
            "class Foo { @Memoized private int f(int a, int b, int c, int d) { return 1; } }"))
        .endsWith("Memoizer.create().of(key -> f(...)), with its key in one record");
  }

  private String messageFor(String source) throws IOException {
    Outcome outcome = new Build(Toolchain.JAVAC, folder.resolve("wrong"))
        .source(IMPORTS + source)
        .compile();
    assertThat(outcome.complaints()).hasSize(1);
    return outcome.complaints().get(0).text();
  }
}
