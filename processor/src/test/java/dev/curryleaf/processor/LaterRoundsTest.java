package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.processor.Misuse.HEADER;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Types that are not there in the first round. */
@ParameterizedClass
@EnumSource(Toolchain.class)
final class LaterRoundsTest {

  @Parameter
  Toolchain toolchain;

  @TempDir
  Path folder;

  /** Writes one class of the package {@code app} in each round. */
  @SupportedAnnotationTypes("*")
  private static final class Slow extends AbstractProcessor {
    private final Queue<Map.Entry<String, String>> files;

    Slow(List<Map.Entry<String, String>> files) {
      this.files = new ArrayDeque<>(files);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      Map.Entry<String, String> next = files.poll();
      if (next != null) {
        try (Writer file =
            processingEnv.getFiler().createSourceFile("app." + next.getKey()).openWriter()) {
          file.write(next.getValue());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  @Test
  void waitsForAnotherProcessor() throws Exception {
    Slow slow = new Slow(
        List.of(
            Map.entry(
                "Late", "package app; public class Late<T> { public int size() { return 0; } }"),
            Map.entry("Base", HEADER + "class Base { @Memoized int inherited() { return 1; } }"),
            Map.entry(
                "Names",
                "package app; interface Names { String FORM = \"renamed\"; long SIZE = 7; }"),
            Map.entry(
                "Oops",
                "package app; class Oops extends Exception { static final long serialVersionUID = 1; }")));
    Outcome outcome = new Build(toolchain, folder)
        .processors(all -> all.add(0, slow))
        .source(
            HEADER + "class Takes { @Curried static int f(Late<String>[] all) { return 0; } }",
            HEADER
                + "class Lists { @Curried static int f(java.util.List<Late<?>> all) { return 0; } }",
            HEADER + "class Throws { @Curried static int f(int a) throws Oops { return 0; } }",
            HEADER
                + "class Named { @Curried(name = Names.FORM) static int f(int a) { return 0; } }",
            HEADER + "class Sized { @Memoized(maxSize = Names.SIZE) int f() { return 0; } }",
            HEADER + "@Derive(from = Late.class) class Derives {}",
            "package app; class Heir extends Base {}")
        .compile()
        .clean();

    assertThat(outcome.api("app.TakesFn")).containsExactly("static ToIntFn<Late<String>[]> f()");
    assertThat(outcome.api("app.ListsFn")).containsExactly("static ToIntFn<List<Late<?>>> f()");
    assertThat(outcome.api("app.ThrowsFn")).containsExactly("static CheckedIntOp<Oops> f()");
    assertThat(outcome.api("app.NamedFn")).containsExactly("static IntOp renamed()");
    assertThat(outcome.source("app.MemoizedSized")).contains(".maxSize(7)");
    assertThat(outcome.api("app.DerivesFn")).containsExactly("static ToIntFn<Late<?>> size()");
    assertThat(outcome.api("app.MemoizedHeir")).contains("int inherited()");
  }

  @Test
  void leavesATypeThatNeverComesToTheCompiler() throws IOException {
    Outcome outcome = new Build(toolchain, folder)
        .source(
            HEADER + "class Takes { @Curried @Memoized int f(Never n) { return 0; } }",
            HEADER + "class Heir extends Never { @Memoized int f() { return 0; } }",
            HEADER
                + "class Named { @Curried(name = Never.FORM) static int f(int a) { return 0; } }",
            HEADER + "@Derive(from = Never.class) class Derives {}",
            HEADER
                + "class Needs { @Memoized int f(MemoizedTakes t, MemoizedNeeds n) { return 0; } }",
            HEADER + "class Fine { Never field; @Curried int f() { return 0; } }")
        .compile();

    assertThat(outcome.succeeded()).isFalse();
    assertThat(outcome.messages().toString()).contains("Never");
    assertThat(outcome.messages().toString()).doesNotContain("[curryleaf:");
    assertThat(outcome.generatedSources().keySet()).containsExactly("app/FineFn.java");
  }

  @Test
  void reportsAClassThatOnlyAJarNames() throws IOException {
    assumeTrue(toolchain == Toolchain.JAVAC, "ecj reports it itself");
    Path library = new Build(toolchain, folder.resolve("library"))
        .source(
            "package lib; public class Extra {}",
            "package lib; public interface Base { default void use(Extra extra) {} }")
        .compile()
        .clean()
        .classes();
    Files.delete(library.resolve("lib/Extra.class"));

    Misuse.of("interface Wrong extends lib.Base { @Memoized int size(); }")
        .error(
            "interface Wrong",
            "missing-class",
            "the code generated for Wrong has to name lib.Extra, which is not on the class or module path; add the dependency that has it")
        .check(new Build(toolchain, folder).classPath(library));
  }

  @Test
  void doesNotTakeTextForAMissingConstant() throws IOException {
    assumeTrue(toolchain == Toolchain.JAVAC, "ecj shows the two alike");
    Misuse.of("class Wrong { @Curried(name = \"<error>\") int f() { return 0; } }")
        .error(
            "class Wrong",
            "invalid-name",
            "\"<error>\" cannot be the name of a Java method; use an identifier that is not a reserved word")
        .check(toolchain, folder);
  }
}
