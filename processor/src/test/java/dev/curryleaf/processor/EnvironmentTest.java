package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which builds are set up, and set up wrongly. */
final class EnvironmentTest {
  private static final String PLAIN = "class Sums { @Curried int one() { return 1; } }";

  @TempDir
  Path folder;

  private Build javac() {
    return new Build(Toolchain.JAVAC, folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"requires", "requires transitive"})
  void aModuleNeedsOnlyTheRuntime(String requires) throws IOException {
    Outcome outcome = javac()
        .withoutRuntime()
        .options("--module-path", Build.locationOf(dev.curryleaf.Curried.class).toString())
        .file("module-info.java", "module shop { " + requires + " dev.curryleaf; exports app; }")
        .source(
            Misuse.HEADER + """
            @Derive(from = java.util.Optional.class)
            public class Prices {
              public Prices() {}
              @Curried @Predicates @Flipped public static <T> boolean isAbove(@Subject T a, int b) { return true; }
              @Memoized public static <T> T pick(T a) { return a; }
              @Memoized public int total(String id) { return 0; }
            }
            """,
            Misuse.HEADER + "public interface Source { @Memoized String load(int id); }")
        .compile();

    outcome.clean();
    assertThat(outcome.generatedSources()).hasSize(3);
  }

  @Test
  void aWrappedEnvironmentKeepsDocComments() throws Exception {
    Outcome outcome = javac()
        .processors(all -> all.set(0, Wrapped.processor()))
        .source(Misuse.HEADER + """
            public class Sums {
              /** Counts down. */
              @Memoized static int down(int n) { return n == 0 ? 0 : SumsFn.down(n - 1); }
            }
            """)
        .compile()
        .clean();

    assertThat(outcome.source("app.SumsFn")).contains("Counts down.");
  }

  @Test
  void callsToAnAuxiliaryClassDrawNoWarning() throws IOException {
    Outcome outcome = javac().source(Misuse.HEADER + """
            class First {}
            class Second {
              @Curried @Predicates @Flipped static boolean isOdd(@Subject int n, int m) { return true; }
              @Memoized static synchronized int twice(int n) { return n; }
            }
            """).compile().clean();

    assertThat(outcome.generatedSources()).hasSize(1);
  }

  /** javac lets no code suppress that lint in a signature. */
  @Test
  void anAuxiliaryClassInASignatureDrawsOnlyItsOwnLint() throws IOException {
    Outcome outcome = javac()
        .options("-Xlint:-auxiliaryclass")
        .source(Misuse.HEADER + """
            class First { @Curried static int size(Second second, Third third) { return 0; } }
            class Second { @Curried Second(int size) {} @Memoized Second next() { return this; } }
            interface Third { @Memoized Third next(); }
            """)
        .compile()
        .clean();

    assertThat(outcome.generatedSources()).hasSize(4);
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void otherCodeIsLeftAlone(Toolchain toolchain) throws IOException {
    String[] sources = {
      "package app; class Loop extends Loop.Inner { static class Inner extends Loop {} }",
      "package app; class Orphan extends Gone implements Lost<String> { @Absent Gone f(Gone g) {} }",
      "package app; record Odd(@Absent(Gone.VALUE) Gone g) { enum E { A { } } }"
    };
    Outcome with = new Build(toolchain, folder.resolve("with")).source(sources).compile();

    assertThat(with.complaints()).isNotEmpty();
    assertThat(with.messages().toString()).doesNotContain("curryleaf");
    assertThat(with.generatedSources()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void codeWithoutTheRuntimeIsLeftAlone(Toolchain toolchain) throws IOException {
    Outcome outcome = new Build(toolchain, folder)
        .withoutRuntime()
        .source("package app; class Plain { int one() { return 1; } }")
        .compile()
        .clean();

    assertThat(outcome.generatedSources()).isEmpty();
  }

  @Test
  void aMissingRuntimeIsNamed() throws IOException {
    Misuse.of(PLAIN)
        .error(
            "class Sums",
            "runtime-missing",
            "this code uses Curryleaf, but its runtime is not on the class or module path; add the dependency dev.curryleaf:curryleaf-runtime:"
                + RuntimeCheck.VERSION
                + ", and in a module 'requires dev.curryleaf'")
        .checkOursOnly(javac().withoutRuntime());
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void anotherVersionOfTheRuntimeIsNamed(Toolchain toolchain) throws IOException {
    Misuse.of(PLAIN)
        .beside(
            "package dev.curryleaf.support; public class Release { public static final String VERSION = \"9.9\"; }")
        .error(
            "class Sums",
            "version-mismatch",
            "curryleaf-processor is version " + RuntimeCheck.VERSION
                + " but curryleaf-runtime is 9.9; give both the same version")
        .check(toolchain, folder);
  }

  @Test
  void theVersionsAreTheProjects() throws Exception {
    String version = XPathFactory.newInstance()
        .newXPath()
        .evaluate(
            "/project/parent/version",
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(Path.of("pom.xml").toFile()));

    Field release = Class.forName("dev.curryleaf.support.Release").getDeclaredField("VERSION");
    release.setAccessible(true);

    assertThat(version).isEqualTo(RuntimeCheck.VERSION);
    assertThat(release.get(null)).isEqualTo(version);
  }

  @Test
  void aBugIsReportedOnItsClassAndStopsNoOther() throws IOException {
    RuntimeException bug = new IllegalStateException("staged");
    bug.setStackTrace(new StackTraceElement[] {new StackTraceElement("A", "b", "A.java", 3)});
    Outcome outcome = Misuse.of(PLAIN, "class Hurt { @Curried int trips() { return 1; } }")
        .error(
            "class Hurt",
            "internal-error",
            "Curryleaf failed on Hurt (java.lang.IllegalStateException: staged in A.b(A.java:3)); this is a bug in Curryleaf, so please report it with that class's declarations")
        .check(
            javac().processors(all -> all.set(0, Wrapped.failing("getDocComment", "trips", bug))));

    assertThat(outcome.generatedSources().keySet()).containsExactly("app/SumsFn.java");
  }
}
