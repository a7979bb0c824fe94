package dev.curryleaf.function;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.PrimPredicate;
import org.junit.jupiter.api.Test;

/** The declared types are half of the test: each result must still be primitive. */
final class PrimCompositionTest {
  private static final PrimOp TWICE = n -> n * 2;
  private static final PrimPred BIG = PrimPred.of("big", n -> n > 10);
  private static final ToPrimFn<String> LENGTH = String::length;
  private static final PrimFn<String> DASHES = n -> "-".repeat(whole(n));
  private static final CheckedPrimOp<IOException> POSITIVE = n -> {
    if (n <= 0) {
      throw new IOException("not positive");
    }
    return n;
  };

  private static int whole(Number n) {
    return n.intValue();
  }

  private static prim2 second(Number n) {
    return n.prim2Value();
  }

  private static prim3 third(Number n) {
    return n.prim3Value();
  }

  @Test
  void anOperatorGoesInFront() {
    List<Integer> seen = new ArrayList<>();
    PrimSink add = n -> seen.add(whole(n));
    PrimSink sink = add.composePrim(TWICE);
    PrimFn<String> text = DASHES.composePrim(n -> n + 1);
    PrimOp op = TWICE.composePrim(n -> n + 1);
    PrimPred test = BIG.composePrim(TWICE);
    sink.accept(2);
    assertThat(seen).containsExactly(4);
    assertThat(text.apply(2)).isEqualTo("---");
    assertThat(whole(op.apply(2))).isEqualTo(6);
    assertThat(test.test(6)).isTrue();
    assertThat(test.explain(5).toString()).isEqualTo("[no] big");
  }

  @Test
  void aPrimitiveStepGoesBehind() {
    ToPrimFn<String> same = LENGTH.andThenToPrim(TWICE);
    ToPrim2Fn<String> toSecond = LENGTH.andThenToPrim2(n -> second(n + 1));
    ToPrim3Fn<String> toThird = LENGTH.andThenToPrim3(n -> third(n + 1));
    for (Number result :
        List.<Number>of(same.apply("a"), toSecond.apply("a"), toThird.apply("a"))) {
      assertThat(whole(result)).isEqualTo(2);
    }
    for (PrimOp op :
        List.of(DASHES.andThenToPrim(s -> s.length() + 3), TWICE.andThenToPrim(n -> n + 1))) {
      assertThat(whole(op.apply(2))).isEqualTo(5);
    }
    for (PrimToPrim2Fn function : List.of(
        DASHES.andThenToPrim2(s -> s.length() + 3), TWICE.andThenToPrim2(n -> second(n + 1)))) {
      assertThat(whole(function.apply(2))).isEqualTo(5);
    }
    for (PrimToPrim3Fn function : List.of(
        DASHES.andThenToPrim3(s -> s.length() + 3), TWICE.andThenToPrim3(n -> third(n + 1)))) {
      assertThat(whole(function.apply(2))).isEqualTo(5);
    }
  }

  @Test
  void satisfiesTakesEveryKindOfPredicate() {
    PrimPredicate primitive = n -> n > 10;
    Predicate<Number> boxed = n -> whole(n) > 10;
    for (PrimPred test : List.of(
        TWICE.satisfies(BIG),
        TWICE.satisfies(n -> n > 10),
        TWICE.satisfies(primitive),
        TWICE.satisfies(boxed),
        DASHES.satisfies(s -> s.length() > 5))) {
      assertThat(List.of(test.test(5), test.test(6), test.explain(6).holds()))
          .containsExactly(false, true, true)
          .inOrder();
    }
    for (Pred<String> test : List.of(
        LENGTH.satisfies(BIG),
        LENGTH.satisfies(n -> n > 10),
        LENGTH.satisfies(primitive),
        LENGTH.satisfies(boxed))) {
      assertThat(test.test("-".repeat(11))).isTrue();
      assertThat(test.explain("").holds()).isFalse();
    }
    assertThat(TWICE.satisfies(PrimPred.not(BIG)).toString()).isEqualTo("not big");
  }

  @Test
  void memoizedStepsComputeOnce() {
    List<Object> calls = new ArrayList<>();
    PrimOp op = PrimOp.memoized(n -> calls.add("op") ? n + 1 : 0);
    PrimFn<String> text = PrimFn.memoized(n -> calls.add("text") ? DASHES.apply(n) : "");
    ToPrimFn<String> length = ToPrimFn.memoized(s -> calls.add("length") ? s.length() : 0);
    PrimPred test = PrimPred.memoized(BIG.and(n -> calls.add("test")));
    for (int i = 0; i < 2; i++) {
      assertThat(whole(length.applyAsPrim(text.apply(op.apply(10))))).isEqualTo(11);
      assertThat(test.test(11)).isTrue();
    }
    assertThat(calls).containsExactly("op", "text", "length", "test");
    assertThat(whole(op.apply(1))).isEqualTo(2);
    assertThat(test.toString()).isEqualTo("big and <lambda>");
  }

  @Test
  void checkedFunctionsStayPrimitive() throws IOException {
    CheckedPrimOp<IOException> op = POSITIVE.andThen(TWICE).andThen(n -> n - 4).andThen(POSITIVE);
    assertThat(whole(op.apply(3))).isEqualTo(2);
    assertThrows(IOException.class, () -> op.apply(2));
    CheckedPrimFn<String, IOException> text = op.andThen(DASHES);
    Fn1<String, String> mark = s -> s + "!";
    for (CheckedPrimFn<String, IOException> marked : List.of(
        text.andThen(s -> s + "!"), text.andThen(mark), op.andThenTo(n -> DASHES.apply(n) + "!"))) {
      assertThat(marked.apply(3)).isEqualTo("--!");
      assertThrows(IOException.class, () -> marked.apply(0));
    }
    CheckedPrimPred<IOException> isLong = text.satisfies(s -> s.length() > 2);
    assertThat(List.of(isLong.test(3), isLong.test(4)))
        .containsExactly(false, true)
        .inOrder();
  }

  @Test
  void checkedPredicatesStayPrimitive() throws IOException {
    CheckedPrimPred<IOException> big = POSITIVE.satisfies(BIG);
    CheckedPred<Number, IOException> isSeven = n -> whole(n) == 7;
    CheckedPrimPred<IOException> rule = big.negate()
        .and(n -> n > 5)
        .and(isSeven.negate())
        .or(BIG.composePrim(n -> n - 90))
        .or(isSeven.and(n -> false));
    List<Integer> passed = new ArrayList<>();
    for (int n : List.of(5, 6, 7, 11, 101)) {
      assertThat(rule.unchecked().test(n)).isEqualTo(rule.test(n));
      if (rule.test(n)) {
        passed.add(n);
      }
    }
    assertThat(passed).containsExactly(6, 101);
    assertThat(big.negate().or(big.and(BIG)).toString()).isEqualTo("not big or (big and big)");
    assertThrows(IOException.class, () -> rule.test(0));
    assertThrows(UncheckedIOException.class, () -> rule.unchecked().test(0));
  }

  @Test
  void checkedSinksStayPrimitive() throws IOException {
    List<String> seen = new ArrayList<>();
    CheckedPrimSink<IOException> first = n -> seen.add(DASHES.apply(POSITIVE.apply(n)));
    CheckedSink<Object, IOException> checked = n -> seen.add("checked");
    PrimSink primitive = n -> seen.add("primitive");
    Consumer<Object> boxed = n -> seen.add("boxed");
    CheckedPrimSink<IOException> all =
        first.andThen(checked).andThen(primitive).andThen(boxed).andThen(n -> seen.add("lambda"));
    all.accept(2);
    assertThrows(IOException.class, () -> all.accept(0));
    assertThat(seen)
        .containsExactly("--", "checked", "primitive", "boxed", "lambda")
        .inOrder();
  }

  @Test
  void nothingIsBoxed() throws ReflectiveOperationException {
    PrimPred ordinary =
        TWICE.andThenToPrim(TWICE).satisfies(BIG.composePrim(TWICE)).and(PrimPred.not(n -> n < 0));
    ToPrimFn<String> large = s -> 5_000;
    Pred<String> ofText = large.andThenToPrim(TWICE).satisfies(BIG);
    CheckedPrimPred<IOException> small = n -> POSITIVE.apply(n) < 5;
    PrimPred checked = small.negate().and(BIG).or(small).unchecked();
    assertThat(Allocations.perCall(n -> ordinary.test(n) && ofText.test("") && checked.test(n)))
        .isEqualTo(0);
  }
}
