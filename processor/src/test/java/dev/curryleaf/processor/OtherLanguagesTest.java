package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Methods in the shapes that Kotlin compiles them to. */
@ParameterizedClass
@EnumSource(Toolchain.class)
final class OtherLanguagesTest {
  private static final String CONTINUATION =
      "package kotlin.coroutines; public interface Continuation<T> {}";

  @Parameter
  Toolchain toolchain;

  @TempDir
  Path folder;

  @Test
  void aSuspendFunctionCannotBeCachedButCanBePassedOn() throws IOException {
    String why = " is a Kotlin suspend function, which may return before it has a result to cache;"
        + " cache a function that returns a CompletableFuture, and await that";
    Misuse.of("""
            import kotlin.coroutines.Continuation;
            interface Users {
              @Memoized Object load(int id, Continuation<? super String> completion);
              @Memoized static Object all(@NotKey Continuation<? super String> completion) { return null; }
              Object save(int id, Continuation<? super String> completion);
            }
            """)
        .beside(CONTINUATION)
        .error("load(", "suspend-function", "load" + why)
        .error("all(", "suspend-function", "all" + why)
        .check(toolchain, folder);
  }

  @Test
  void aMangledNameStopsAWrapperAndNothingElse() throws Exception {
    Path library = new Build(toolchain, folder.resolve("library"))
        .source("""
            package lib;
            public interface Store {
              String get(String key);
              default String byId_a1b2c3(int id) { return ""; }
            }
            """)
        .compile()
        .clean()
        .classes();
    mangle(library.resolve("lib/Store.class"));

    Misuse.of("interface Users extends lib.Store { @Memoized String get(String key); }")
        .error(
            "interface Users",
            "no-java-name",
            "byId-a1b2c3(int) has a name that Java cannot write, so the caching wrapper of Users cannot pass it on; put @Memoized on a class, or on an interface without that method")
        .check(new Build(toolchain, folder.resolve("wrapper")).classPath(library));
    Outcome outcome = new Build(toolchain, folder)
        .classPath(library)
        .source(Misuse.HEADER + """
            @Derive(from = lib.Store.class)
            class Users implements lib.Store { @Memoized public String get(String key) { return key; } }
            """)
        .compile()
        .clean();

    assertThat(outcome.source("app.MemoizedUsers")).contains(" get(");
    assertThat(outcome.source("app.UsersFn")).doesNotContain("byId");
  }

  @Test
  void aMangledMethodGetsNoFormsOfItsOwn() throws IOException {
    assumeTrue(toolchain == Toolchain.JAVAC, "only javac is given compiled classes to process");
    Path library = new Build(toolchain, folder.resolve("library"))
        .options("-proc:none")
        .source("package lib; class Ids { @dev.curryleaf.Curried int byId_a1() { return 0; } }")
        .compile()
        .classes();
    mangle(library.resolve("lib/Ids.class"));

    Misuse.of()
        .error(
            "",
            "not-callable",
            "byId-a1() is a preview API or has no fixed Java signature; wrap the call in a method of your own and annotate that")
        .check(new Build(toolchain, folder).classPath(library).reprocess("lib.Ids"));
  }

  private static void mangle(Path classFile) throws IOException {
    Files.writeString(
        classFile, Files.readString(classFile, ISO_8859_1).replace("byId_", "byId-"), ISO_8859_1);
  }
}
