package dev.curryleaf.cel;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.cel.RuleType.ANY;
import static dev.curryleaf.cel.RuleType.DOUBLE;
import static dev.curryleaf.cel.RuleType.INT;
import static dev.curryleaf.cel.RuleType.LONG;
import static dev.curryleaf.cel.RuleType.STRING;
import static dev.curryleaf.cel.RuleType.listOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.function.DoubleFn;
import dev.curryleaf.function.DoubleOp;
import dev.curryleaf.function.IntPred;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class FunctionsTest {
  record Point(int x, int y) {}

  record Other(String secret) {}

  // These three have the shapes that the processor generates.
  private static IntPred isDivisibleBy(int divisor) {
    return year -> year % divisor == 0;
  }

  private static IntPred isBetween(int low, int high) {
    return n -> low <= n && n <= high;
  }

  static final DoubleFn<DoubleFn<DoubleOp>> DIGITS = a -> b -> c -> a * 100 + b * 10 + c;

  private static CelRulesBuilder<Integer> ints() {
    return CelRules.builder(INT);
  }

  @Test
  void predicateFormsTakeTheSubjectFirst() {
    CelRules<Integer> rules = ints()
        .addPredicateForm("isDivisibleBy", INT, INT, FunctionsTest::isDivisibleBy)
        .addPredicateForm("isBetween", INT, INT, INT, FunctionsTest::isBetween)
        .addPredicate("isEven", INT, isDivisibleBy(2))
        .build();
    assertThat(Stream.of(1896, 1902, 1904)
            .filter(rules.predicate("isDivisibleBy(x, 4) && x > 1900"))
            .toList())
        .containsExactly(1904);
    assertThat(Stream.of(2, 4, 5, 8)
            .filter(rules.predicate("isBetween(x, 3, 6) && isEven(x)"))
            .toList())
        .containsExactly(4);
  }

  @Test
  void curriedChainsTakeTheOrderOfTheirSteps() {
    CelRules<Integer> rules = ints()
        .addCurried("digits", DOUBLE, DOUBLE, DOUBLE, DOUBLE, DIGITS)
        .addCurried("digits", DOUBLE, DOUBLE, DOUBLE, DIGITS.apply(9))
        .build();
    assertThat(rules
            .transform("[digits(1.0, 2.0, double(x)), digits(1.0, 2.0)]", listOf(DOUBLE))
            .apply(3))
        .containsExactly(123.0, 912.0)
        .inOrder();
  }

  @Test
  void methodReferencesAndOverloads() {
    CelRules<Integer> rules = ints()
        .addFunction("show", INT, STRING, Integer::toHexString)
        .addFunction("show", listOf(INT), STRING, Object::toString)
        .addFunction("repeat", STRING, INT, STRING, String::repeat)
        .addPredicate("rising", INT, INT, INT, (a, b, c) -> a < b && b < c)
        .build();
    assertThat(rules
            .transform(
                "repeat(show(x), 2) + show([x]) + show(dyn(x)) + string(rising(1, 2, x))", STRING)
            .apply(10))
        .isEqualTo("aa[10]atrue");
    assertThrows(InvalidRuleException.class, () -> rules.predicate("show('a') == ''"));
  }

  @Test
  void theSubjectsRecordsPassInAndOut() {
    CelRules<Point> rules = CelRules.builder(Point.class)
        .addFunction(
            "swap",
            RuleType.of(Point.class),
            RuleType.of(Point.class),
            p -> new Point(p.y(), p.x()))
        .build();
    assertThat(rules.transform("swap(x).x", INT).apply(new Point(1, 2))).isEqualTo(2);
    CelRulesBuilder<Integer> other =
        ints().addFunction("load", INT, listOf(RuleType.of(Other.class)), n -> List.of());
    assertThat(assertThrows(IllegalArgumentException.class, other::build))
        .hasMessageThat()
        .contains("part of the subject");
  }

  @Test
  void aStandardNameCanGainAnOverload() {
    CelRules<Point> rules = CelRules.builder(Point.class)
        .addFunction("size", RuleType.of(Point.class), INT, p -> p.x() * p.y())
        .build();
    assertThat(rules.transform("size(x) + size('a') + size(dyn('ab'))", INT).apply(new Point(2, 5)))
        .isEqualTo(13);
  }

  @Test
  void aStandardNameCanGainSeveralOverloadsOrHaveOneReplaced() {
    CelRules<Integer> rules = ints()
        .addPredicate("contains", STRING, STRING, String::contains)
        .addPredicate("contains", listOf(INT), INT, List::contains)
        .addFunction("size", STRING, INT, s -> 7)
        .build();
    assertThat(rules
            .predicate(
                "contains('ab', 'b') && contains([1], x) && 'ab'.contains('a') && size('') == 7")
            .test(1))
        .isTrue();
  }

  @Test
  void whatAFunctionThrowsIsTheCause() {
    RuntimeException thrown = new IllegalStateException("down");
    CelRules<Integer> rules = ints()
        .addPredicate("check", INT, n -> {
          throw thrown;
        })
        .build();
    for (String rule : List.of("check(x)", "true && check(x)", "[x].all(n, check(n))")) {
      RuleFailedException e =
          assertThrows(RuleFailedException.class, () -> rules.predicate(rule).test(1));
      assertThat(e).hasCauseThat().isSameInstanceAs(thrown);
      assertThat(e).hasMessageThat().contains("check(int) threw");
    }
  }

  @Test
  void argumentsThatDoNotFitNeverReachTheFunction() {
    List<Object> seen = new ArrayList<>();
    CelRules<Integer> rules = ints()
        .addPredicate("add", INT, seen::add)
        .addPredicate("addAny", ANY, seen::add)
        .addFunction("nothing", INT, STRING, n -> null)
        .build();
    assertThat(assertThrows(
            RuleFailedException.class,
            () -> rules.predicate("add(x * 4294967296)").test(1)))
        .hasMessageThat()
        .contains("in add(int), 4294967296 is out of range");
    assertThrows(RuleFailedException.class, () -> rules.predicate("add(x)").test(null));
    assertThrows(
        RuleFailedException.class, () -> rules.predicate("add(dyn('a'))").test(1));
    assertThat(seen).isEmpty();
    assertThat(rules.predicate("addAny(nothing(x))").test(1)).isTrue();
    assertThat(seen).containsExactly((Object) null);
  }

  @Test
  void namesThatCouldNotBeCalledAreRefused() {
    for (String name : List.of("", "is even", "größe", "in", "has", "_+_")) {
      assertThrows(IllegalArgumentException.class, () -> ints().addPredicate(name, INT, n -> true));
    }
    for (CelRulesBuilder<Integer> clash : List.of(
        ints().addPredicate("f", INT, n -> true).addPredicate("f", LONG, n -> true),
        ints().addPredicate("f", INT, n -> true).addPredicate("f", ANY, n -> true))) {
      assertThat(assertThrows(IllegalArgumentException.class, clash::build))
          .hasMessageThat()
          .startsWith("Rename a function");
    }
  }

  @Test
  void aBuiltCompilerIgnoresLaterChanges() {
    CelRulesBuilder<Integer> builder = ints();
    CelRules<Integer> rules = builder.build();
    builder.addPredicate("late", INT, n -> true);
    assertThrows(InvalidRuleException.class, () -> rules.predicate("late(x)"));
  }
}
