package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What a class cannot get through no fault of its author's is said in a note. */
@ParameterizedClass
@EnumSource(Toolchain.class)
final class UncachedNotesTest {
  private static final String BASE = """
      package base;
      import dev.curryleaf.Memoized;
      public class Base {
        static class Secret {}
        @Memoized public int fine() { return 1; }
        %s
      }
      """;

  @Parameter
  Toolchain toolchain;

  @TempDir
  Path folder;

  @Test
  void aMethodThatIsNotInherited() throws IOException {
    String start = "the @Memoized method local of base.Base is package-private, so ";
    String end = " does not inherit it and cannot cache it; make it protected or public";
    Outcome outcome = Misuse.of(
            "class Heir extends base.Base { @Memoized int own() { return 1; } }",
            "class Quiet extends base.Base {}")
        .beside(BASE.formatted("@Memoized int local() { return 1; }"))
        .note("class Heir", "not-inherited", start + "Heir" + end)
        .note("class Quiet", "not-inherited", start + "Quiet" + end)
        .check(toolchain, folder);

    assertThat(outcome.classNames())
        .containsAtLeast("app.MemoizedHeir$FineCache", "app.MemoizedQuiet$FineCache");
  }

  @Test
  void aMethodThatIsNotInheritedClashesWithNothing() throws IOException {
    Outcome outcome = new Build(toolchain, folder)
        .source(
            BASE.formatted("void ownCache() {}"),
            Misuse.HEADER + "class Heir extends base.Base { @Memoized int own() { return 1; } }")
        .compile();

    assertThat(outcome.succeeded()).isTrue();
    assertThat(outcome.classNames()).contains("app.MemoizedHeir$OwnCache");
  }

  @Test
  void inheritedMethodsThatCannotBeCached() throws IOException {
    String uncached = " leaves an inherited @Memoized method uncached, because ";
    String hidden =
        "open(Base.Secret) needs the type Base.Secret, which generated code in this package cannot see; make that type visible to the package";
    Outcome outcome = Misuse.of(
            "class Blind extends base.Base {}",
            "class Own { @Memoized int a() { return 1; } @Memoized int b() { return 1; } }",
            "class Clashing extends Own { void aCache() {} }",
            "class Closed extends Own { private Closed() {} }",
            "interface Promise { @Memoized int c(); }",
            "class Fixed extends Own implements Promise { public final int c() { return 1; } }",
            "final class Plain implements Promise { public int c() { return 1; } }")
        .beside(BASE.formatted("@Memoized protected int open(Secret secret) { return 1; }"))
        .note("class Blind", "inherited-not-cached", "Blind" + uncached + hidden)
        .note(
            "class Clashing",
            "inherited-not-cached",
            "Clashing" + uncached
                + "caching a() needs the method aCache(), which clashes with a method of Clashing; rename one of them")
        .note(
            "class Closed",
            "inherited-not-cached",
            "Closed" + uncached
                + "Closed has no constructor that a caching subclass can call; make one package-private or wider")
        .note(
            "class Fixed",
            "inherited-not-cached",
            "Fixed" + uncached
                + "c() is final, so a caching subclass cannot override it; remove 'final'")
        .check(toolchain, folder);

    assertThat(outcome.classNames())
        .containsAtLeast(
            "app.MemoizedBlind$FineCache", "app.MemoizedClashing$BCache", "app.MemoizedFixed");
  }

  @Test
  void aNoteCanBeSilenced() throws IOException {
    Outcome outcome = new Build(toolchain, folder)
        .source(
            BASE.formatted(""),
            "package app; @SuppressWarnings(\"curryleaf:inherited-not-cached\") final class Fake extends base.Base {}",
            "package app; final class Other extends base.Base {}")
        .compile();

    assertThat(outcome.messages().stream()
            .filter(message -> message.text().startsWith("[curryleaf:"))
            .map(Outcome.Message::line))
        .containsExactly("package app; final class Other extends base.Base {}");
  }

  @Test
  void annotationsThatCannotBeRepeated() throws IOException {
    String lost =
        ", so reflection will not find it there; let it name only what this package can see, and no class that is generated along with this one";
    Misuse.of("""
            import java.lang.annotation.*;
            class Guarded {
              @Retention(RetentionPolicy.RUNTIME) private @interface Role {}
              @Retention(RetentionPolicy.RUNTIME) @interface Use { Class<?> value(); }
              Guarded(@Role int level) {}
              @Role @Memoized int price() { return 1; }
              @Use(MemoizedGuarded.class) @Memoized int cost() { return 1; }
            }
            """)
        .note(
            "class Guarded",
            "annotation-lost",
            "the generated Guarded(int) cannot repeat @app.Guarded.Role" + lost)
        .note(
            "price(",
            "annotation-lost",
            "the generated price() cannot repeat @app.Guarded.Role" + lost)
        .note(
            "cost(",
            "annotation-lost",
            "the generated cost() cannot repeat @app.Guarded.Use" + lost)
        .check(toolchain, folder);
  }

  @Test
  void derivedFormsThatCannotReachTheCache() throws IOException {
    Misuse.of("@Derive(from = base.Shown.class, methods = \"twice\") class Numbers {}")
        .beside(
            "package base; class Hidden { @dev.curryleaf.Memoized public static int twice(int n) { return 2 * n; } }")
        .beside("package base; public class Shown extends Hidden {}")
        .note(
            "class Numbers",
            "derive-bypasses-cache",
            "the forms of twice(int) bypass its cache, as base.HiddenFn is missing or cannot be seen from here; make its class public, and compile it with Curryleaf")
        .check(toolchain, folder);
  }

  @Test
  void notKeyThatTheInterfaceDoesNotSay() throws IOException {
    Misuse.of("""
            interface Directory {
              @Memoized String email(String name, @NotKey String trace);

              interface Staff extends Directory {
                String email(
                    @NotKey String stillKey,
                    @NotKey String repeated);
              }
            }
            """)
        .warning(
            "stillKey",
            "unused-not-key",
            "@NotKey does nothing here, since the method is not cached; add @Memoized, or remove @NotKey")
        .check(toolchain, folder);
  }
}
