package dev.curryleaf.processor;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real Lombok, before and after Curryleaf in javac's list of processors. */
final class LombokTest {
  private static final String HEADER =
      Misuse.HEADER + "import lombok.*;\nimport lombok.experimental.UtilityClass;\n";

  @TempDir
  Path folder;

  private Build build(boolean lombokFirst) throws Exception {
    List<Processor> lombok = new ArrayList<>();
    for (String name : List.of("AnnotationProcessor", "ClaimingProcessor")) {
      lombok.add(Class.forName("lombok.launch.AnnotationProcessorHider$" + name)
          .asSubclass(Processor.class)
          .getConstructor()
          .newInstance());
    }
    return new Build(Toolchain.JAVAC, folder)
        .classPath(Build.locationOf(lombok.get(0).getClass()))
        .processors(all -> all.addAll(lombokFirst ? 0 : 2, lombok));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void allThatLombokAddsIsSeen(boolean lombokFirst) throws Throwable {
    Outcome outcome = build(lombokFirst)
        .source(
            HEADER + "@Data @Predicates class User { private boolean active; }",
            HEADER + "@Getter @Builder public class Account { private boolean locked; }",
            HEADER + """
            @Derive(from = Account.class, methods = "isLocked")
            @Derive(from = Account.AccountBuilder.class, methods = "locked")
            class Checks {}
            """,
            HEADER + """
            @UtilityClass class Maths {
              @Memoized long square(int n) { return (long) n * n; }
              @Predicates boolean isEven(int n) { return n % 2 == 0; }
              class Nested { @Curried Nested(int n) {} }
            }
            """,
            HEADER + """
            @AllArgsConstructor(onConstructor_ = @Curried)
            class Point { int x; @Getter(onMethod_ = @Predicates) boolean shown; }
            """,
            HEADER
                + "@Predicates class Basket { @lombok.experimental.Delegate(types = Sized.class) final Sized items = () -> true; }",
            HEADER + "interface Sized { boolean isEmpty(); }",
            HEADER
                + "@RequiredArgsConstructor class Rates { final int base; @Memoized int rate(int n) { return base * n; } }",
            HEADER
                + "@SuperBuilder class Shape { int sides; @Memoized int corners() { return sides; } }",
            HEADER + "@SuperBuilder class Square extends Shape {}",
            HEADER
                + "class Fees { final int fee; @Builder Fees(int fee) { this.fee = fee; } @Memoized FeesBuilder copy() { return builder().fee(fee); } }",
            """
            package app;
            import static app.MathsFn.*;
            import static app.UserFn.isNotActive;
            import java.util.List;
            class Main {
              static List<?> run() {
                lombok.val even = isEven();
                MemoizedFees fees = new MemoizedFees(3);
                return List.of(
                    isNotActive().test(new User()),
                    ChecksFn.isLocked().test(ChecksFn.locked(true).apply(Account.builder()).build()),
                    square(3),
                    even.test(2),
                    Maths_NestedFn.create().apply(1) != null,
                    PointFn.isShown().test(PointFn.create(1).apply(true)),
                    BasketFn.isEmpty().test(new Basket()),
                    new MemoizedRates(2).rate(4),
                    new MemoizedSquare(Square.builder().sides(4)).corners(),
                    fees.copy() == fees.copy());
              }
            }
            """)
        .compile();

    assertThat(outcome.messages()).isEmpty();
    assertThat(outcome.result("app.Main"))
        .isEqualTo(List.of(true, true, 9L, true, true, true, true, 8, 4, true));
    assertThat(outcome.api("app.UserFn").toString()).doesNotContainMatch("(?i)equal");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void misusesAreJudgedAsLombokLeavesTheClass(boolean lombokFirst) throws Exception {
    Misuse.of(
            "@lombok.RequiredArgsConstructor(staticName = \"of\") class Hidden { final int n; @Memoized int twice() { return 2 * n; } }",
            "class Plain { @Predicates int size() { return 0; } }")
        .error(
            "class Hidden",
            "no-constructor",
            "Hidden has no constructor that a caching subclass can call; make one package-private or wider")
        .error(
            "class Plain",
            "not-boolean",
            "@Predicates needs a boolean or Boolean result, and size() returns int; change the result, or use @Curried")
        .check(build(lombokFirst));
  }

  @Test
  void lombokIsNamedIfItNeverRuns() throws Exception {
    Misuse.of("@lombok.Data class Bean { @Memoized int size() { return 0; } }")
        .error(
            "class Bean",
            "lombok-not-run",
            "the code generated for Bean has to wait for what Lombok adds, and Lombok has not run; add Lombok to the annotation processors")
        .check(
            build(true).processors(all -> all.subList(0, 2).clear()).options("-Xlint:-processing"));
  }
}
