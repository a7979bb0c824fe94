package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The plug-in's levels and suppression, and the kinds of build that it starts in. */
final class PluginSetUpTest {
  private static final String MATHS = Misuse.HEADER + """
      class Maths {
        @Memoized static int down(int n) { return n == 0 ? 0 : down(n - 1); }
        static int bypassed = down(1);
      }
      """;
  private static final String SOUND =
      "class Maths { @Memoized static int square(int n) { return n * n; } }\n";

  @TempDir
  Path folder;

  private Build build() {
    return new Build(Toolchain.JAVAC, folder);
  }

  /** The kinds of our messages, in the order printed. */
  private static String kinds(Outcome outcome) {
    return String.join(
        " ",
        outcome.messages().stream()
            .filter(message -> message.text().startsWith("[curryleaf:"))
            .map(message -> message.kind().name())
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "-g, WARNING NOTE",
    "-Xplugin:Curryleaf, WARNING NOTE",
    "-Xplugin:Curryleaf note, WARNING NOTE",
    "-Xplugin:Curryleaf warn, WARNING WARNING",
    "-Xplugin:Curryleaf error, ERROR ERROR",
    "-Xplugin:Curryleaf off, ''"
  })
  void levels(String option, String expected) throws IOException {
    Outcome outcome = build().options(option).source(MATHS).compile();

    assertThat(kinds(outcome)).isEqualTo(expected);
    assertThat(outcome.succeeded()).isEqualTo(!expected.contains("ERROR"));
  }

  @Test
  void anUnknownOptionIsAnError() throws IOException {
    Misuse.of()
        .beside("package app; class First {}")
        .beside("package app; class Second {}")
        .error(
            "First",
            "bad-plugin-option",
            "the compiler plug-in has no option \"warning\"; write -Xplugin:\"Curryleaf LEVEL\","
                + " where LEVEL is note, warn, error or off")
        .check(build().options("-Xplugin:Curryleaf warning"));
  }

  @Test
  void suppressionOnAnythingAround() throws IOException {
    Misuse.of(SOUND, """
            class Shop {
              static final String ID = "curryleaf:bypassed-cache";
              @SuppressWarnings(ID) int field = Maths.square(1);
              @SuppressWarnings({"unused", ID}) Shop() { Runnable r = () -> Maths.square(2); }
              void local() { @SuppressWarnings(ID) int n = Maths.square(3); }
              @SuppressWarnings(ID) class Outer { class Inner { int n = Maths.square(4); } }
              @SuppressWarnings("all") int all = Maths.square(5);
              @SuppressWarnings("curryleaf:identity-key") int another = Maths.square(6);
            }
            """)
        .warning(
            "another",
            "bypassed-cache",
            "calling Maths.square directly bypasses its cache; write MathsFn.square(6) instead")
        .check(build().options("-Xplugin:Curryleaf warn"));
  }

  @Test
  void codeThatOthersGenerateIsLeftAlone() throws IOException {
    Outcome outcome = build()
        .options("-Xplugin:Curryleaf warn", "-Xlint:-processing")
        .processors(all -> all.add(0, new WritesACaller()))
        .source(Misuse.HEADER + SOUND, """
            package app;
            @javax.annotation.processing.Generated("a tool") class Marked { int n = Maths.square(1); }
            """)
        .compile();

    assertThat(outcome.messages()).isEmpty();
    assertThat(outcome.classNames()).contains("app.Caller");
  }

  @Test
  void aWrappedEnvironmentKeepsTheChecks() throws IOException {
    Outcome outcome =
        build().processors(all -> all.set(0, Wrapped.processor())).source(MATHS).compile();

    assertThat(kinds(outcome)).isEqualTo("WARNING NOTE");
  }

  /** Such as the second step of a build that generates its sources first. */
  @Test
  void withoutProcessorsNothingIsAWarning() throws IOException {
    Outcome generating = new Build(Toolchain.JAVAC, folder.resolve("first"))
        .options("-proc:only")
        .source(MATHS)
        .compile();
    Outcome compiling = build()
        .options("-proc:none", "-Werror")
        .source(MATHS, generating.source("app.MathsFn"))
        .compile();

    assertThat(kinds(compiling.clean())).isEqualTo("NOTE NOTE");
  }

  @Test
  void inAModule() throws IOException {
    Outcome outcome = build()
        .options("--module-path", Build.locationOf(dev.curryleaf.Memoized.class).toString())
        .file("module-info.java", "module app { requires dev.curryleaf; }")
        .file("app/package-info.java", "package app;")
        .source(MATHS, Misuse.HEADER + """
            class Rates { @Memoized int rate() { return new Rates().hashCode() + new Thread().hashCode(); } }
            """)
        .compile();

    assertThat(kinds(outcome)).isEqualTo("WARNING NOTE NOTE");
  }

  /** By default javac has rewritten or not yet attributed the other classes of the file. */
  @ParameterizedTest
  @ValueSource(strings = {"bytodo", "byfile", "simple"})
  void eachClassOfAFileIsCheckedOnce(String policy) throws IOException {
    Outcome outcome = build()
        .options("-XDcompilePolicy=" + policy, "-Xlint:-auxiliaryclass")
        .source(Misuse.HEADER + """
            class Sub extends Base { int first = Maths.square(1); }
            class Base { Runnable second = () -> Maths.square(2); }
            class Last { class Inner { int third = Maths.square(3); } }
            """, Misuse.HEADER + SOUND)
        .compile();

    assertThat(kinds(outcome)).isEqualTo("NOTE NOTE NOTE");
  }

  @Test
  void codeThatDoesNotCompileGetsOnlyTheCompilersErrors() throws IOException {
    Outcome outcome = build().source(Misuse.HEADER + SOUND, Misuse.HEADER + """
            class Broken {
              @Memoized int get() { return missing(); }
              Object a = new Missing() { int n = Maths.square("text"); };
              Object b = new Broken(1, 2) {};
              Object c = Maths::nothing;
              int local() { @SuppressWarnings(MISSING) int n = Maths.square(1); return n; }
              java.util.function.Supplier<Object> d = Missing::new;
              Object e = new Object() { @Unknown int f(Missing m) { return m.get(); } };
              public boolean equals(Object o) { return o.missing(); }
            }
            """).compile();

    assertThat(outcome.succeeded()).isFalse();
    assertThat(kinds(outcome)).isEmpty();
  }

  /** Writes a class that calls the uncached method, with no mark of being generated. */
  @SupportedAnnotationTypes("*")
  private static final class WritesACaller extends AbstractProcessor {
    private boolean written;

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!written) {
        written = true;
        try (Writer out =
            processingEnv.getFiler().createSourceFile("app.Caller").openWriter()) {
          out.write("package app; class Caller { int n = Maths.square(2); }");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
