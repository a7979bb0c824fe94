package dev.curryleaf.release;

import static com.google.common.truth.Truth.assertThat;
import static org.eclipse.lsp4j.DiagnosticSeverity.Error;
import static org.eclipse.lsp4j.DiagnosticSeverity.Information;
import static org.eclipse.lsp4j.DiagnosticSeverity.Warning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * Works on src/it/editor in Eclipse's language server, the one in VS Code. The tests share one
 * server, and each leaves the project without errors.
 */
@Tag("long")
@EnabledForJreRange(minVersion = 21, disabledReason = "the server needs JDK 21")
final class EditorIT {
  private static final String HEADER = "package com.example;\nimport dev.curryleaf.*;\n";

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  static Path folder;

  private static Editor editor;

  @BeforeAll
  static void importTheProject() throws Exception {
    Path original = Path.of("src/it/editor");
    Path project = folder.toRealPath().resolve("project");
    for (Path file : Folders.filesUnder(original, "")) {
      Files.copy(file, project.resolve(original.relativize(file)));
    }
    editor = new Editor(project, Files.createDirectory(folder.resolve("server")));
    editor.importProject(Path.of("target/repository").toAbsolutePath());

    editor.eventually(() -> {
      assertThat(editor.generated("YearsFn")).contains(" fib(");
      assertThat(editor.generated("MemoizedPrices")).contains(" rate(");
      assertThat(editor.problems(Error)).isEmpty();
      assertThat(editor.problems(Warning)).isEmpty();
    });
  }

  @AfterEach
  void nothingIsBrokenOrOnlyLogged() throws IOException {
    editor.eventually(() -> assertThat(editor.problems(Error)).isEmpty());
    assertThat(editor.log()).doesNotContain("!MESSAGE [curryleaf:");
    assertThat(editor.log()).doesNotContain("at dev.curryleaf.");
  }

  @AfterAll
  static void quit() throws InterruptedException {
    if (editor != null) {
      editor.quit();
    }
  }

  @Test
  void completionOffersTheFormsWithTheirParameterNames() throws Exception {
    String main = editor.text("Main");
    editor.type("Main", main.replace("YearsFn.fib(90)", "YearsFn. "));
    List<String> offered = editor.completionsAfter("Main", "(YearsFn.");
    editor.type("Main", main);

    assertThat(offered.stream().map(label -> label.replaceFirst(" : .*", "")).toList())
        .containsAtLeast(
            "isDivisibleBy(int divisor)",
            "isNotDivisibleBy(int divisor)",
            "fib(int n)",
            "fibCache()");
  }

  @Test
  void generatedCodeCanBeOpenedAndIsDocumented() throws Exception {
    editor.type("Main", editor.text("Main"));

    assertThat(editor.definitionAfter("Main", "(isDivis"))
        .isEqualTo("YearsFn.java: static IntPred isDivisibleBy(int divisor) {");
    assertThat(editor.definitionAfter("Main", "new Memoized"))
        .startsWith("MemoizedPrices.java: MemoizedPrices(");
    assertThat(editor.hoverAfter("Main", "(isDivis")).contains("divides evenly");
  }

  @Test
  void savingAMethodsBodyChangesNothing() throws Exception {
    String companion = editor.generated("YearsFn");
    editor.edit("Years", "n < 2", "n <= 1");

    editor.eventually(() -> assertThat(editor.generated("YearsFn")).isEqualTo(companion));
  }

  @Test
  void formsFollowAMethodThatIsAddedRenamedAndRemoved() throws Exception {
    String plus = "@dev.curryleaf.Curried static int plus(int a, int b) { return a + b; }\n";
    editor.edit("Years", "/** Whether", plus + "/** Whether");
    editor.save("Caller", "package com.example; class Caller { Object next = YearsFn.plus(1); }");
    editor.eventually(() -> assertThat(editor.problems(Error)).isEmpty());

    editor.edit("Years", "plus", "later");
    editor.eventually(() -> assertThat(editor.problems(Error))
        .containsExactly("Caller.java:1 The method plus(int) is undefined for the type YearsFn"));
    assertThat(editor.generated("YearsFn")).contains(" later(");

    editor.delete("Caller");
    editor.edit("Years", plus.replace("plus", "later"), "");
    editor.eventually(() -> assertThat(editor.generated("YearsFn")).doesNotContain(" later("));
  }

  @Test
  void aSuperclasssAnnotationReachesItsSubclasses() throws Exception {
    editor.edit("Rates", "111", "222");

    editor.eventually(() -> {
      assertThat(editor.generated("MemoizedRates")).contains("maxSize(222)");
      assertThat(editor.generated("MemoizedPrices")).contains("maxSize(222)");
    });
  }

  /** Years is compiled, then Limits, then Years again, all in one build. */
  @Test
  void aConstantThatChangesInALaterPassIsFollowed() throws Exception {
    editor.edit("Years", "CENTURY = 100", "CENTURY = 400");

    editor.eventually(() -> assertThat(editor.generated("YearsFn")).contains("maxSize(423)"));
  }

  @Test
  void aRecompiledSubInterfaceIsAsInACleanBuild() throws Exception {
    editor.edit("Directory", "333", "444");
    editor.eventually(() -> assertThat(editor.generated("MemoizedDirectory")).contains("444"));
    assertThat(editor.generated("MemoizedDirectory"))
        .contains("@Nullable String email(@Nullable String userName)");

    editor.edit("Lookup", "userName", "login, int attempt");
    editor.eventually(() ->
        assertThat(editor.generated("MemoizedDirectory")).contains("String login, int attempt)"));
    String incremental = editor.generated("MemoizedDirectory");
    editor.rebuild();
    assertThat(editor.generated("MemoizedDirectory")).isEqualTo(incremental);
  }

  @Test
  void aCompanionComesAndGoesWithItsClassAndItsAnnotations() throws Exception {
    String boxes = HEADER + "class Boxes { @Curried static int area(int w, int h) { return w; } }";
    editor.save("Boxes", boxes);
    editor.eventually(() -> assertThat(editor.generated("BoxesFn")).contains(" area("));
    editor.save("Boxes", boxes.replace("@Curried", ""));
    editor.eventually(() -> assertThat(editor.generated("BoxesFn")).isEmpty());
    editor.save("Boxes", boxes);
    editor.eventually(() -> assertThat(editor.generated("BoxesFn")).contains(" area("));
    editor.delete("Boxes");
    editor.eventually(() -> assertThat(editor.generated("BoxesFn")).isEmpty());
  }

  @Test
  void aSecondClassCannotTakeACompanionsName() throws Exception {
    String sums =
        HEADER + "@Companion(\"Ops\") class Sums { @Curried static int add(int a) { return a; } }";
    editor.save("Sums", sums);
    editor.save("Texts", sums.replace("Sums", "Texts").replace("add", "size"));
    List<String> taken = List.of("Texts.java:3 [curryleaf:name-taken]");
    editor.eventually(() -> assertThat(ids(editor.problems(Error))).isEqualTo(taken));
    assertThat(editor.generated("Ops")).contains(" add(");
    editor.rebuild();
    editor.eventually(() -> assertThat(ids(editor.problems(Error))).isEqualTo(taken));

    editor.edit("Texts", "Ops", "Words");
    editor.eventually(() -> assertThat(editor.generated("Words")).contains(" size("));
    assertThat(editor.generated("Ops")).contains(" add(");
  }

  @Test
  void diagnosticsShowOnRecordsAsOnClasses() throws Exception {
    editor.save("Misuses", HEADER + """
        class Misuses { @Predicates int size() { return 0; } }
        record Component(@Predicates int count) {}
        @Companion("not a name") record Whole(@Predicates boolean ok) {}
        record Written(int count) {
          @Predicates int twice() { return 2 * count; }
        }
        @Predicates record Empty() {}
        """);

    editor.eventually(() -> {
      assertThat(ids(editor.problems(Error)))
          .containsExactly(
              "Misuses.java:3 [curryleaf:not-boolean]",
              "Misuses.java:4 [curryleaf:not-boolean]",
              "Misuses.java:5 [curryleaf:invalid-name]",
              "Misuses.java:7 [curryleaf:not-boolean]");
      assertThat(ids(editor.problems(Information)))
          .containsExactly("Misuses.java:9 [curryleaf:nothing-fits]");
    });
    editor.delete("Misuses");
  }

  @Test
  void aSyntaxErrorDrawsNothingOfOursAndLeavesNoTrace() throws Exception {
    String years = editor.text("Years");
    String companion = editor.generated("YearsFn");
    editor.edit("Years", "int divisor) {", "int ");
    editor.eventually(() -> assertThat(editor.problems(Error).toString()).contains("Syntax error"));
    assertThat(editor.problems(Error).toString()).doesNotContain("[curryleaf:");

    editor.save("Years", years);
    editor.eventually(() -> assertThat(editor.generated("YearsFn")).isEqualTo(companion));
  }

  /** The problems without the text after their ids. */
  private static List<String> ids(List<String> problems) {
    return problems.stream().map(each -> each.replaceFirst("] .*", "]")).toList();
  }
}
