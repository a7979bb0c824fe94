package dev.curryleaf.function;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

final class PredLawsTest {
  /**
   * A formula over the bits of a number. A {@code bit} keeps its index in {@code n}, a count its
   * bound.
   */
  record Formula(String operator, int n, List<Formula> parts) {
    boolean expected(int bits) {
      long passed = parts.stream().filter(part -> part.expected(bits)).count();
      return switch (operator) {
        case "bit" -> (bits >> n & 1) == 1;
        case "and", "all" -> passed == parts.size();
        case "or", "either" -> passed > 0;
        case "not", "neither" -> passed == 0;
        case "atLeast" -> passed >= n;
        case "atMost" -> passed <= n;
        default -> passed == n;
      };
    }

    /** Builds it from predicates of the kind that {@code leaf} makes. */
    Pred<Integer> build(IntFunction<Pred<Integer>> leaf) {
      List<Pred<Integer>> built = parts.stream().map(part -> part.build(leaf)).toList();
      return switch (operator) {
        case "bit" -> leaf.apply(n);
        case "and" -> built.get(0).and(built.get(1));
        case "or" -> built.get(0).or(built.get(1));
        case "not" -> built.get(0).negate();
        case "all" -> Preds.all(built);
        case "either" -> Preds.either(built);
        case "neither" -> Preds.neither(built);
        case "atLeast" -> Preds.atLeast(n, built);
        case "atMost" -> Preds.atMost(n, built);
        default -> Preds.exactly(n, built);
      };
    }
  }

  @Provide
  Arbitrary<Formula> formulas() {
    return formula(4);
  }

  private static Arbitrary<Formula> formula(int depth) {
    Arbitrary<Formula> bit =
        Arbitraries.integers().between(0, 7).map(n -> new Formula("bit", n, List.of()));
    if (depth == 0) {
      return bit;
    }
    Arbitrary<Formula> part = formula(depth - 1);
    Arbitrary<Formula> infix = node(part.list().ofSize(2), "and", "or");
    return Arbitraries.oneOf(List.of(
            bit,
            infix,
            infix,
            node(part.list().ofSize(1), "not"),
            node(
                part.list().ofMaxSize(4),
                "all",
                "either",
                "neither",
                "atLeast",
                "atMost",
                "exactly")))
        .withoutEdgeCases();
  }

  private static Arbitrary<Formula> node(Arbitrary<List<Formula>> parts, String... operators) {
    return Combinators.combine(
            Arbitraries.of(operators), Arbitraries.integers().between(-1, 5), parts)
        .as(Formula::new);
  }

  /** Odd bits get primitive predicates, so that formulas mix the two kinds. */
  private static Pred<Integer> bit(int index, List<Integer> log) {
    IntPred test = bits -> log.add(index) && (bits >> index & 1) == 1;
    return index % 2 == 1 ? IntPred.of("bit" + index, test) : Pred.of("bit" + index, test);
  }

  @Property(seed = "1")
  void explainAgreesWithTestAndRunsTheSameLeaves(
      @ForAll("formulas") Formula formula, @ForAll @IntRange(max = 255) int bits) {
    List<Integer> log = new ArrayList<>();
    Pred<Integer> rule = formula.build(index -> bit(index, log));
    assertThat(rule.test(bits)).isEqualTo(formula.expected(bits));
    List<Integer> tested = List.copyOf(log);
    log.clear();

    Explanation explanation = rule.explain(bits);
    assertThat(explanation.holds()).isEqualTo(formula.expected(bits));
    assertThat(explanation.reasons()).isNotEmpty();
    assertThat(explanation.toString()).startsWith(explanation.holds() ? "[yes]" : "[no]");
    assertThat(log).isEqualTo(tested);
  }

  @Property(seed = "2")
  void theReasonsAloneFixTheAnswer(
      @ForAll("formulas") Formula formula,
      @ForAll @IntRange(max = 255) int bits,
      @ForAll @IntRange(max = 255) int others) {
    Explanation explanation =
        formula.build(index -> bit(index, new ArrayList<>())).explain(bits);
    int named = 0;
    for (String reason : explanation.reasons()) {
      if (reason.matches("(not )?bit\\d")) {
        int mask = 1 << (reason.charAt(reason.length() - 1) - '0');
        boolean isTrue = ((bits & mask) != 0) != reason.startsWith("not");
        assertThat(isTrue).isEqualTo(explanation.holds());
        named |= mask;
      }
    }
    assertThat(formula.expected((bits & named) | (others & ~named))).isEqualTo(explanation.holds());
  }

  @Property(seed = "3")
  void deMorgan(
      @ForAll("formulas") Formula left,
      @ForAll("formulas") Formula right,
      @ForAll @IntRange(max = 255) int bits) {
    Pred<Integer> a = left.build(index -> bit(index, new ArrayList<>()));
    Pred<Integer> b = right.build(index -> bit(index, new ArrayList<>()));
    assertThat(a.and(b).negate().test(bits)).isEqualTo(a.negate().or(b.negate()).test(bits));
    assertThat(a.or(b).negate().test(bits)).isEqualTo(a.negate().and(b.negate()).test(bits));
  }

  @Property(seed = "4")
  void countsStopAsSoonAsTheAnswerIsKnown(
      @ForAll("counts") String operator,
      @ForAll @IntRange(min = -1, max = 7) int count,
      @ForAll @IntRange(max = 6) int size,
      @ForAll @IntRange(max = 63) int bits) {
    Formula formula = new Formula(
        operator,
        count,
        IntStream.range(0, size).mapToObj(i -> new Formula("bit", i, List.of())).toList());
    int needed = 0;
    while (!isKnownAfter(needed, formula, bits)) {
      needed++;
    }
    List<Integer> log = new ArrayList<>();
    assertThat(formula.build(index -> bit(index, log)).test(bits))
        .isEqualTo(formula.expected(bits));
    assertThat(log).isEqualTo(IntStream.range(0, needed).boxed().toList());
  }

  @Provide
  Arbitrary<String> counts() {
    return Arbitraries.of("all", "either", "neither", "atLeast", "atMost", "exactly");
  }

  private static boolean isKnownAfter(int seen, Formula formula, int bits) {
    int prefix = bits & ((1 << seen) - 1);
    return IntStream.range(0, 64)
        .allMatch(rest -> formula.expected(prefix | (rest << seen)) == formula.expected(bits));
  }

  @Test
  void extremeCountsDoNotWrapAround() {
    Pred<String> yes = s -> true;
    assertThat(Preds.atLeast(Integer.MIN_VALUE, yes).test("")).isTrue();
    assertThat(Preds.atLeast(Integer.MAX_VALUE, yes).test("")).isFalse();
    assertThat(Preds.atMost(Integer.MAX_VALUE, yes).test("")).isTrue();
    assertThat(Preds.exactly(Integer.MIN_VALUE, yes).test("")).isFalse();
  }
}
