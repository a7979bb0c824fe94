package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Recompiles one source against the classes of an earlier build, as Gradle and the IDEs do. The
 * outcome must be that of a clean build.
 */
@ParameterizedClass
@EnumSource(Toolchain.class)
final class IncrementalTest {
  private static final String[] ANNOTATIONS = {"""
    package app;
    import java.lang.annotation.*;
    @Target({ElementType.TYPE_USE, ElementType.TYPE_PARAMETER}) public @interface Nullable {}
    """, """
    package app;
    import java.lang.annotation.*;
    @Target(ElementType.TYPE_USE) public @interface Tag {
      enum Level { LOW, HIGH }
      @interface Inner { char value(); }
      String[] value() default {};
      Level level() default Level.LOW;
      Class<?>[] types() default {};
      long[] sizes() default {};
      Inner inner() default @Inner('a');
    }
    """};

  private static final String OPS =
      "@Companion(\"Ops\") class Sums { @Curried static int add(int a) { return a; } }";
  private static final String RIVAL =
      "@Companion(\"Ops\") class Texts { @Curried static int size(String s) { return 0; } }";

  @Parameter
  Toolchain toolchain;

  @TempDir
  Path folder;

  private Build build(String... sources) throws IOException {
    Build build = new Build(toolchain, folder);
    for (String source : sources) {
      build.source(Misuse.HEADER + source);
    }
    return build.options(
        toolchain == Toolchain.ECJ ? "-warn:-unusedImport,warningToken" : "-Xlint:-processing");
  }

  private Build recompile(String... sources) throws IOException {
    return build(sources).classPath(folder.resolve("classes"));
  }

  /** Builds all, deletes what came of the edited source, and builds that alone. */
  private String sameAsClean(String generatedClass, String edited, String... others)
      throws IOException {
    Outcome clean = build(others)
        .source(ANNOTATIONS)
        .source(Misuse.HEADER + edited)
        .compile()
        .clean();
    String expected = clean.source("app." + generatedClass);
    delete(generatedClass);

    assertThat(recompile(edited).compile().clean().source("app." + generatedClass))
        .isEqualTo(expected);
    return expected;
  }

  private void delete(String className) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        if (file.getFileName().toString().matches(className + "[.$].*")) {
          Files.delete(file);
        }
      }
    }
  }

  @Test
  void aSubInterfaceKeepsNamesAndAnnotations() throws IOException {
    String wrapper = sameAsClean(
        "MemoizedDirectory",
        "public interface Directory extends Lookup {}",
        """
        public interface Lookup extends Plain<@Nullable Integer> {
          /** Finds an address. */
          @Memoized @Nullable String email(@Nullable String userName);
        }
        """,
        """
        import java.util.*;
        public interface Plain<T> {
          T first(T fallback, int... positions);
          @SuppressWarnings("ImmutableChecker")
          Map.@Nullable Entry<@Nullable String, ? extends @Nullable Number> pair(String @Nullable [] @Tag [] table);
          <@Nullable A extends @Tag Comparable<A> & @Nullable Runnable, B extends @Nullable Number> void sort(A low, B high) throws @Tag Exception;
          Outer<@Nullable String>.@Tag In<@Nullable ?> nested(@Tag(level = Tag.Level.HIGH) long count);
          void tagged(@Tag({"a", "b"}) int one, @Tag(types = {int[].class, Map.Entry.class}) int two);
          void tagged(@Tag(sizes = {1, 2}) long one, @Tag(inner = @Tag.Inner('z')) int two);
        }
        """,
        "public class Outer<T> { public class In<U> {} }");

    assertThat(wrapper).contains("@Nullable String email(@Nullable String userName)");
    assertThat(wrapper).contains("first(@Nullable Integer fallback, int... positions)");
  }

  @Test
  void derivedFormsKeepNamesAnnotationsAndJavadoc() throws IOException {
    String companion = sameAsClean("ChecksFn", "@Derive(from = Texts.class) class Checks {}", """
        public class Texts {
          /**
           * Whether the text is longer than the limit, café or not.
           *
           * @param limit the most characters allowed
           */
          public static boolean isLong(@Nullable String text, int limit) { return true; }
          /** Nobody else's business. */
          @SuppressWarnings("unused") private static void secret(int code) {}
        }
        """);

    assertThat(companion).contains("isLong(int limit)");
    assertThat(companion).contains("Whether the text is longer");
    assertThat(Files.readString(folder.resolve("generated/app/Texts.curryleaf")))
        .doesNotContain("secret");
  }

  @Test
  void nullMarkingPassesToASubclass() throws IOException {
    Path jspecify = Build.locationOf(org.jspecify.annotations.NullMarked.class);
    String heir = "@org.jspecify.annotations.NullMarked class Heir extends Base {}";
    String expected =
        build(heir, """
            import org.jspecify.annotations.*;
            @NullMarked class Base { @Memoized @Nullable String find(String key) { return null; } }
            """).classPath(jspecify).compile().clean().source("app.MemoizedHeir");
    delete("MemoizedHeir");

    assertThat(recompile(heir).classPath(jspecify).compile().clean().source("app.MemoizedHeir"))
        .isEqualTo(expected);
    assertThat(expected).doesNotContain("NullUnmarked");
  }

  @Test
  void aNewSubInterfaceGetsTheNamesOfACachedOne() throws IOException {
    build("interface Lookup { @Memoized String email(String userName); }")
        .options("-g")
        .compile()
        .clean();
    Outcome outcome =
        recompile("interface Directory extends Lookup {}").compile().clean();

    assertThat(outcome.source("app.MemoizedDirectory")).contains("email(String userName)");
  }

  @Test
  void aRenamedParameterIsFollowedAcrossSeparateBuilds() throws IOException {
    String plain = "interface Plain { void save(String before); }";
    String cached = "interface Cached extends Plain { @Memoized int size(); }";
    build(plain, cached).compile().clean();
    recompile(plain.replace("before", "after")).compile().clean();
    delete("MemoizedCached");

    assertThat(recompile(cached).compile().clean().source("app.MemoizedCached"))
        .contains("save(String after)");
  }

  @Test
  void aSecondClassCannotTakeACompanionsName() throws IOException {
    String before = build(OPS).compile().clean().source("app.Ops");
    Outcome outcome = Misuse.of(RIVAL)
        .error(
            "class Texts",
            "name-taken",
            "the generated class app.Ops would clash with the one generated for app.Sums; choose another name with @Companion(\"...\")")
        .check(recompile());

    assertThat(outcome.source("app.Ops")).isEqualTo(before);
  }

  @Test
  void aCompanionsNameIsFreeOnceItsOwnerGivesItUp() throws Exception {
    assumeTrue(toolchain == Toolchain.JAVAC, "ecj lets no processor replace a class");
    build(OPS).compile().clean();
    Outcome renamed = recompile(OPS.replace("Ops", "Adding"), RIVAL).compile().clean();
    assertThat(renamed.api("app.Ops")).containsExactly("static ToIntFn<String> size()");

    delete("Texts");
    assertThat(recompile(OPS).compile().clean().api("app.Ops"))
        .containsExactly("static IntOp add()");
  }

  @Test
  void aCompanionCannotTakeTheNameOfItsOwnCachingClass() throws IOException {
    Misuse.of(
            "@Companion(\"MemoizedSums\") class Sums { @Curried @Memoized int one() { return 1; } }")
        .error(
            "class Sums",
            "name-taken",
            "the generated class app.MemoizedSums would clash with the one generated for app.Sums; choose another name with @Companion(\"...\")")
        .check(toolchain, folder);
  }
}
