package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Builds that meet what earlier builds made. */
@ParameterizedClass
@EnumSource(Toolchain.class)
final class RebuildTest {
  private static final String BEFORE = "class Sums { @Curried static int add(int a) { return a; }"
      + " @Memoized int old() { return 0; } }";
  private static final String AFTER = BEFORE.replace("add", "plus").replace("old", "fresh");

  @Parameter
  Toolchain toolchain;

  @TempDir
  Path folder;

  private Build build(String source) throws IOException {
    return new Build(toolchain, folder).source(Misuse.HEADER + source);
  }

  @Test
  void replacesOldOutputOnTheClassAndSourcePaths() throws Exception {
    assumeTrue(toolchain == Toolchain.JAVAC, "ecj lets no processor replace a class");
    Outcome first = build(BEFORE).compile().clean();
    Outcome outcome = build(AFTER)
        .source("package app; class User { int n = SumsFn.plus().apply(1); }")
        .classPath(first.classes())
        // javac's processing lint speaks up whenever any processor replaces a class.
        .options("-Xlint:-processing", "-sourcepath", first.generated().toString())
        .compile()
        .clean();

    assertThat(outcome.api("app.SumsFn")).containsExactly("static IntOp plus()");
    assertThat(outcome.source("app.MemoizedSums")).doesNotContain("old(");
  }

  @Test
  void acceptsCurrentOutputOnTheClassPath() throws Exception {
    Build again = build(BEFORE).classPath(build(BEFORE).compile().clean().classes());
    if (toolchain == Toolchain.JAVAC) {
      again.options("-Xlint:-processing");
    }

    assertThat(again.compile().clean().api("app.SumsFn")).containsExactly("static IntOp add()");
  }

  @Test
  void acceptsCurrentOutputAsSource() throws Exception {
    Path generated = build(BEFORE).compile().clean().generated();
    Outcome outcome = build(BEFORE)
        .existing(generated.resolve("app/SumsFn.java"))
        .existing(generated.resolve("app/MemoizedSums.java"))
        .compile()
        .clean();

    assertThat(outcome.api("app.SumsFn")).containsExactly("static IntOp add()");
  }

  @Test
  void refusesOutdatedOutputAsSource() throws IOException {
    Path generated = build(BEFORE).compile().clean().generated();
    Misuse.of(BEFORE.replace("int a) {", "int b) { int a = b;"))
        .error(
            "class Sums",
            "stale-output",
            "an outdated copy of the generated class app.SumsFn is among the compiler's inputs, and a processor cannot replace it; delete it, or clean the build")
        .check(new Build(toolchain, folder).existing(generated.resolve("app/SumsFn.java")));
  }

  @Test
  void cachesWhatItInheritsFromAJar() throws Throwable {
    Path library = new Build(toolchain, folder.resolve("library"))
        .source("""
            package lib;
            public abstract class Base<K> {
              public int calls;
              @dev.curryleaf.Memoized(maxSize = 5)
              protected <V extends K> String find(V key, @dev.curryleaf.NotKey int trace) { return "" + key + ++calls; }
            }
            """, """
            package lib;
            public interface Source<T> {
              @dev.curryleaf.Memoized T load(long id) throws java.io.IOException;
              default int sum(int... all) { return all.length; }
            }
            """)
        .compile()
        .clean()
        .classes();
    Outcome outcome = new Build(toolchain, folder)
        .classPath(library)
        .source(
            "package app; class Heir extends lib.Base<Number> {}",
            "package app; interface Names extends lib.Source<Object> {}",
            """
            package app;
            class Main {
              static java.util.List<?> run() throws Exception {
                MemoizedHeir heir = new MemoizedHeir();
                Names names = MemoizedNames.wrap(id -> new Object());
                return java.util.List.of(heir.find(4, 1), heir.find(4, 2), names.load(1) == names.load(1), names.sum(1, 2));
              }
            }
            """)
        .compile()
        .clean();

    assertThat(outcome.result("app.Main")).isEqualTo(List.of("41", "41", true, 2));
  }

  @Test
  void reportsAFileThatCannotBeWritten() throws IOException {
    assumeTrue(
        toolchain == Toolchain.JAVAC, "the failure is staged, and the same for any compiler");
    Misuse.of("class Sums { @Curried int one() { return 1; } }")
        .error(
            "class Sums",
            "cannot-write",
            "app.SumsFn could not be written (disk full); check the folder for generated sources")
        .check(new Build(toolchain, folder)
            .processors(all -> all.set(
                0, Wrapped.failing("createSourceFile", "SumsFn", new IOException("disk full")))));
  }
}
