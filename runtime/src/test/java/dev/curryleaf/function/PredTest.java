package dev.curryleaf.function;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class PredTest {
  private static final Pred<String> A = has("a");
  private static final Pred<String> B = has("b");
  private static final Pred<String> C = has("c");

  private static Pred<String> has(String letter) {
    return Pred.of(letter, s -> s.contains(letter));
  }

  @Test
  void printsAsWritten() {
    assertThat(A.and(B).and(C).toString()).isEqualTo("a and b and c");
    assertThat(A.or(B.or(C)).toString()).isEqualTo("a or b or c");
    assertThat(A.and(B).or(C).toString()).isEqualTo("(a and b) or c");
    assertThat(A.and(B.negate().or(C)).toString()).isEqualTo("a and (not b or c)");
    assertThat(A.and(B).negate().toString()).isEqualTo("not (a and b)");
    assertThat(Predicate.not(A).toString()).isEqualTo("not a");
    assertThat(Preds.not(A).negate().toString()).isEqualTo("a");
    assertThat(Preds.atLeast(2, A.or(B), Preds.neither(B, C), C).negate().toString())
        .isEqualTo("not atLeast(2, a or b, neither(b, c), c)");
    assertThat(Preds.all().or(Preds.exactly(0)).toString()).isEqualTo("all() or exactly(0)");
  }

  @Test
  void aNameThatReadsAsSeveralIsBracketed() {
    assertThat(has("tall or wide").and(A).toString()).isEqualTo("(tall or wide) and a");
    assertThat(has("f(x) || g(x)").negate().toString()).isEqualTo("not (f(x) || g(x))");
    assertThat(has("is(\"\\\") or (\")").and(has("is short")).toString())
        .isEqualTo("is(\"\\\") or (\") and is short");
    assertThat(has("tall or wide").toString()).isEqualTo("tall or wide");
  }

  @Test
  void leavesWithoutADescriptionGetAStableOne() {
    final class Plain implements Predicate<String> {
      @Override
      public boolean test(String s) {
        return true;
      }
    }
    assertThat(A.and(s -> true).and(String::isEmpty).and(new Plain()).toString())
        .isEqualTo("a and <lambda> and <lambda> and Plain");
  }

  @Test
  void descriptionsAreBuiltOnlyWhenAskedFor() {
    AtomicInteger asked = new AtomicInteger();
    Pred<String> leaf = new Pred<>() {
      @Override
      public boolean test(String s) {
        return true;
      }

      @Override
      public String toString() {
        return "asked " + asked.incrementAndGet();
      }
    };
    Pred<String> rule = Preds.either(leaf.negate(), leaf.and(A));
    assertThat(rule.test("a") && rule.explain("a").holds()).isTrue();
    assertThat(rule.require("a")).isEqualTo("a");
    assertThat(asked.get()).isEqualTo(0);
  }

  @Test
  void widerPredicatesJoinNarrowerOnes() {
    Pred<Object> present = Pred.of("present", o -> o != null);
    Pred<CharSequence> empty = Pred.of("empty", CharSequence::isEmpty);
    Pred<String> rule = Preds.<String>all(present, A).or(empty.and(present));
    assertThat(rule.toString()).isEqualTo("all(present, a) or (empty and present)");
    assertThat(rule.explain("b").reasons()).containsExactly("a", "empty").inOrder();
    assertThat(present.require("text").length()).isEqualTo(4);
    assertThat(present.explain(null).holds()).isFalse();
  }

  @Test
  void reasonsAreTheLeavesThatDecided() {
    assertThat(A.and(B).explain("ab").reasons()).containsExactly("a", "b").inOrder();
    assertThat(A.and(B).explain("a").reasons()).containsExactly("b");
    assertThat(A.or(B).explain("b").reasons()).containsExactly("b");
    assertThat(A.or(B).explain("").reasons()).containsExactly("a", "b").inOrder();
    assertThat(A.or(B).and(C).explain("b").reasons()).containsExactly("c");
  }

  @Test
  void reasonsKeepTheNotThatStandsOverThem() {
    assertThat(A.negate().explain("a").reasons()).containsExactly("not a");
    assertThat(A.negate().explain("").reasons()).containsExactly("not a");
    assertThat(A.and(B.negate()).negate().explain("a").reasons())
        .containsExactly("not a", "b")
        .inOrder();
    assertThat(Preds.neither(A, B).explain("b").reasons()).containsExactly("not b");
  }

  @Test
  void countsGiveTheSideThatSettledThem() {
    assertThat(Preds.atLeast(2, A, B, C).explain("ac").reasons())
        .containsExactly("a", "c")
        .inOrder();
    assertThat(Preds.atLeast(2, A, B, C).explain("b").reasons())
        .containsExactly("a", "c")
        .inOrder();
    assertThat(Preds.atMost(1, A, B, C).explain("ac").reasons())
        .containsExactly("not a", "not c")
        .inOrder();
    assertThat(Preds.exactly(1, A, B).explain("b").reasons())
        .containsExactly("not a", "b")
        .inOrder();
    assertThat(Preds.atLeast(3, A, B).explain("ab").reasons()).containsExactly("atLeast(3, a, b)");
  }

  @Test
  void theTreeShowsWhatRanAndWhatDidNot() {
    assertThat(A.and(Preds.atLeast(1, B, C.negate())).and(B.or(C)).explain("ac").toString())
        .isEqualTo("""
        [no] and
          [yes] a
          [no] atLeast 1
            [no] b
            [no] not
              [yes] c
          [skipped] b or c""");
  }

  @Test
  void composeKeepsTheExplanation() {
    AtomicInteger calls = new AtomicInteger();
    Pred<Integer> rule = A.or(B).compose(n -> {
      calls.incrementAndGet();
      return Integer.toHexString(n);
    });
    assertThat(rule.explain(11).reasons()).containsExactly("b");
    assertThat(calls.get()).isEqualTo(1);
    assertThat(rule.test(12)).isFalse();
    assertThat(rule.negate().toString()).isEqualTo("not (a or b)");
  }

  @Test
  void requireGivesTheReasonsButNotTheValue() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> A.or(B).require("secret")))
        .hasMessageThat()
        .isEqualTo("Requirement not met: a, b");
  }

  @Test
  void collectionsAndArraysAreCopied() {
    List<Predicate<? super String>> parts = new ArrayList<>(List.of(A, B, A, B));
    Pred<String> all = Preds.all(parts);
    parts.add(C);
    assertThat(all.test("ab")).isTrue();
    assertThat(Preds.either(Set.of(A, B)).test("b")).isTrue();
  }

  @Test
  void nullFailsAtOnce() {
    List<Executable> calls = List.of(
        () -> A.and(null),
        () -> A.or(null),
        () -> A.compose(null),
        () -> Pred.of(null, A),
        () -> Pred.of("name", null),
        () -> Preds.not(null),
        () -> Preds.all(A, null),
        () -> Preds.atMost(1, (List<Pred<String>>) null));
    for (Executable call : calls) {
      assertThat(assertThrows(NullPointerException.class, call))
          .hasMessageThat()
          .matches("\\w+ is null");
    }
  }

  static Stream<UnaryOperator<Pred<String>>> growths() {
    return Stream.of(
        p -> p.and(A),
        A::and,
        p -> p.or(B),
        B::or,
        p -> p.and(A).or(B),
        p -> A.and(B.or(p)),
        Pred::negate,
        p -> p.and(A).negate(),
        p -> Preds.all(p, A),
        p -> Preds.exactly(1, B, p),
        Preds::neither,
        p -> p.compose(String::trim));
  }

  @ParameterizedTest
  @MethodSource("growths")
  void longChainsDoNotOverflow(UnaryOperator<Pred<String>> grow) {
    Pred<String> chain = A;
    for (int i = 0; i < 20_000; i++) {
      chain = grow.apply(chain);
    }
    assertThat(chain.test("a")).isTrue();
    assertThat(chain.toString()).contains("a");
    assertThat(Set.of(chain, B)).hasSize(2);
    Explanation explanation = chain.explain("a");
    assertThat(explanation.holds()).isTrue();
    assertThat(explanation.reasons()).isNotEmpty();
    assertThat(explanation.toString().length()).isLessThan(10_000_000);
  }

  @Test
  void predicatesOfTwoAndThreeArguments() {
    Pred2<String, Integer> longer = (s, n) -> s.length() > n;
    assertThat(longer.curry().apply("ab").test(1)).isTrue();
    assertThat(longer.flip().test(2, "ab")).isFalse();
    assertThat(longer.bindFirst("ab").test(1)).isTrue();
    assertThat(longer.bindLast(2).test("ab")).isFalse();
    assertThat(longer.and((s, n) -> n > 5).test("ab", 1)).isFalse();
    assertThat(longer.negate().or(longer).test("ab", 1)).isTrue();

    Pred3<Integer, Integer, Integer> rising = (a, b, c) -> a < b && b < c;
    assertThat(rising.curry().apply(1).apply(2).test(3)).isTrue();
    assertThat(rising.flip().test(2, 1, 3)).isTrue();
    assertThat(rising.bindFirst(1).test(2, 3)).isTrue();
    assertThat(rising.bindLast(3).test(1, 2)).isTrue();
    assertThat(rising.and(rising.negate()).test(1, 2, 3)).isFalse();
    assertThat(rising.negate().or(rising).test(1, 2, 3)).isTrue();
  }

  @Test
  void theAllocationCheckSeesBoxing() throws ReflectiveOperationException {
    Pred<Integer> boxed = n -> n > 0;
    assertThat(Allocations.perCall(boxed::test)).isGreaterThan(0);
  }
}
