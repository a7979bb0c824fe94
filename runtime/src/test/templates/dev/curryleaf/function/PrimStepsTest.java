package dev.curryleaf.function;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.PrimConsumer;
import java.util.function.PrimFunction;
import java.util.function.PrimPredicate;
import java.util.function.PrimUnaryOperator;
import java.util.stream.PrimStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** That this class compiles is half of the test: no call in it may be ambiguous. */
final class PrimStepsTest {
  private static final PrimOp TWICE = n -> n * 2;
  private static final PrimPred BIG = PrimPred.of("big", n -> n > 10);
  private static final PrimPred HUGE = PrimPred.of("huge", n -> n > 100);

  private static PrimBox box(prim n) {
    return n;
  }

  private static prim next(prim n) {
    return n + 1;
  }

  private static boolean isNegative(prim n) {
    return n < 0;
  }

  private static prim positive(prim n) throws IOException {
    if (n <= 0) {
      throw new IOException("not positive");
    }
    return n;
  }

  @Test
  void anOperatorFitsPrimitiveAndBoxedInterfaces() {
    assertThat(PrimStream.of(2).map(TWICE).sum()).isEqualTo(box(4));
    assertThat(Stream.of(box(2)).map(TWICE).toList()).containsExactly(box(4));
    assertThat(Stream.of(box(2)).mapToPrim(TWICE).sum()).isEqualTo(box(4));
    assertThat(PrimStream.of(2).mapToObj(TWICE::apply).toList()).containsExactly(box(4));
    List<PrimBox> list = Arrays.asList(box(2), box(1));
    list.replaceAll(TWICE);
    list.sort(Comparator.comparingPrim(TWICE));
    assertThat(list).containsExactly(box(2), box(4)).inOrder();
    assertThat(TWICE.apply(3)).isEqualTo(box(6));
  }

  @Test
  void functionsFitPrimitiveAndBoxedStreams() {
    PrimFn<String> text = n -> "#" + n;
    assertThat(PrimStream.of(1).mapToObj(text.andThen(s -> s + "!")).toList())
        .containsExactly("#" + box(1) + "!");
    assertThat(Stream.of(box(1)).map(text).toList()).containsExactly("#" + box(1));
    ToPrimFn<String> length = String::length;
    assertThat(Stream.of(" ab ").mapToPrim(length.compose(String::trim)).sum()).isEqualTo(box(2));
    assertThat(Stream.of("ab").map(length).toList()).containsExactly(box(2));
  }

  @Test
  void andThenAndComposeKeepTheType() {
    PrimUnaryOperator jdk = n -> n + 1;
    PrimOp ours = n -> n + 1;
    for (PrimOp op : List.of(
        TWICE.andThen(n -> n + 1),
        TWICE.andThen((prim n) -> n + 1),
        TWICE.andThen(PrimStepsTest::next),
        TWICE.andThen(jdk),
        TWICE.andThen(ours))) {
      assertThat(op.apply(5)).isEqualTo(box(11));
    }
    for (PrimOp op : List.of(
        TWICE.compose(n -> n + 1),
        TWICE.compose((prim n) -> n + 1),
        TWICE.compose(PrimStepsTest::next),
        TWICE.compose(jdk),
        TWICE.compose(ours))) {
      assertThat(op.apply(5)).isEqualTo(box(12));
    }
    assertThat(TWICE.andThen(Math::abs).compose(Math::abs).apply(-2)).isEqualTo(box(4));
  }

  @Test
  void chainsKeepTheirOrderAndTheirPrefixes() {
    PrimOp chain = n -> n;
    prim expected = 1;
    for (int i = 0; i < 2 * Chain.MAX_DEPTH; i++) {
      int term = i;
      PrimOp longer = chain.andThen(n -> term - n);
      assertThat(chain.applyAsPrim(1)).isEqualTo(expected);
      chain = longer;
      expected = term - expected;
    }
  }

  @Test
  void andThenToChangesTheType() {
    PrimFn<String> ours = n -> "" + n;
    PrimFunction<String> primitive = n -> "" + n;
    Function<Object, String> boxed = Object::toString;
    List<PrimFn<String>> forms = List.of(
        TWICE.andThenTo(n -> "" + n),
        TWICE.andThenTo(String::valueOf),
        TWICE.andThenTo(PrimBox::toString),
        TWICE.andThenTo(ours),
        TWICE.andThenTo(primitive),
        TWICE.andThenTo(boxed));
    for (PrimFn<String> form : forms) {
      assertThat(form.apply(2)).isEqualTo(box(4).toString());
    }
    assertThat(TWICE.andThenTo(TWICE).apply(2)).isEqualTo(box(8));
    assertThat(TWICE.andThen(ours).apply(box(2))).isEqualTo(box(4).toString());
    assertThat(TWICE.andThen(Object::toString).apply(box(2))).isEqualTo(box(4).toString());
    assertThat(TWICE.andThen(boxed).apply(box(2))).isEqualTo(box(4).toString());
    assertThat(TWICE.compose((String s) -> box(2)).applyAsPrim("")).isEqualTo(box(4));
  }

  @Test
  void everyKindOfPredicateJoinsAndKeepsItsDescription() {
    PrimPredicate asPrimitive = BIG.and(HUGE);
    Predicate<PrimBox> asBoxed = BIG.and(HUGE);
    Pred<Number> wider = Pred.<Number>of("big", n -> n.intValue() > 10)
        .and(Pred.of("huge", n -> n.intValue() > 100));
    for (PrimPred joined : List.of(
        BIG.negate().or(BIG.and(HUGE)),
        BIG.negate().or(asPrimitive),
        BIG.negate().or(asBoxed),
        BIG.negate().or(wider))) {
      assertThat(joined.toString()).isEqualTo("not big or (big and huge)");
      assertThat(joined.explain(50).reasons())
          .containsExactly("not big", "huge")
          .inOrder();
      assertThat(PrimStream.of(5, 50, 500).filter(joined).sum()).isEqualTo(box(505));
      assertThat(Stream.of(box(5), box(50)).filter(joined).toList()).containsExactly(box(5));
    }
    for (PrimPred joined : List.of(BIG.and(asPrimitive), BIG.and(asBoxed), BIG.and(wider))) {
      assertThat(joined.toString()).isEqualTo("big and big and huge");
      assertThat(joined.explain(50).reasons()).containsExactly("huge");
    }
    assertThat(
            Pred.<PrimBox>of("any", n -> true).and(BIG.or(HUGE)).explain(box(1)).reasons())
        .containsExactly("big", "huge");
  }

  @Test
  void lambdasAndReferencesJoin() {
    PrimPredicate jdk = n -> n < 0;
    for (PrimPred joined : List.of(
        BIG.or(n -> n < 0),
        BIG.or((prim n) -> n < 0),
        BIG.or((PrimBox n) -> n < 0),
        BIG.or(PrimStepsTest::isNegative),
        BIG.or(jdk),
        BIG.or(Set.of(box(-1))::contains))) {
      assertThat(joined.toString()).isEqualTo("big or <lambda>");
      assertThat(joined.test(-1)).isTrue();
      assertThat(joined.explain(-1).reasons()).containsExactly("<lambda>");
      assertThat(joined.test(1)).isFalse();
    }
    assertThat(BIG.and(n -> n < 20).and(PrimStepsTest::isNegative).test(15)).isFalse();
  }

  @Test
  void requireReturnsThePrimitive() {
    prim checked = BIG.require(11);
    assertThat(checked).isEqualTo(box(11));
    assertThat(assertThrows(IllegalArgumentException.class, () -> BIG.require(1)))
        .hasMessageThat()
        .isEqualTo("Requirement not met: big");
  }

  @Test
  void sinksRunInOrder() {
    List<Object> seen = new ArrayList<>();
    PrimSink ours = n -> seen.add("ours");
    PrimConsumer primitive = n -> seen.add("primitive");
    Consumer<Object> boxed = seen::add;
    PrimSink all =
        ours.andThen(primitive).andThen(boxed).andThen(ours).andThen(n -> seen.add(n + 1));
    PrimStream.of(1).forEach(all);
    assertThat(seen)
        .containsExactly("ours", "primitive", box(1), "ours", box(2))
        .inOrder();
    List.of(box(5)).forEach(all);
    assertThat(seen).contains(box(6));
  }

  @Test
  void checkedFunctionsPassResultsAndFailuresOn() throws IOException {
    CheckedPrimOp<IOException> op = PrimStepsTest::positive;
    assertThat(op.apply(1)).isEqualTo(box(1));
    assertThat(op.apply(box(1))).isEqualTo(box(1));
    assertThat(PrimStream.of(1).map(op.unchecked()).sum()).isEqualTo(box(1));
    assertThrows(IOException.class, () -> op.apply(0));
    assertThrows(UncheckedIOException.class, () -> op.unchecked().apply(0));

    CheckedPrimFn<String, IOException> text = n -> "#" + positive(n);
    assertThat(text.apply(box(1))).isEqualTo("#" + box(1));
    assertThat(text.unchecked().apply(1)).isEqualTo("#" + box(1));
    assertThrows(UncheckedIOException.class, () -> text.unchecked().apply(0));

    CheckedToPrimFn<String, IOException> length = s -> positive(s.length());
    assertThat(length.apply("a")).isEqualTo(box(1));
    assertThat(length.unchecked().applyAsPrim("a")).isEqualTo(box(1));
    assertThrows(UncheckedIOException.class, () -> length.unchecked().apply(""));
  }

  @Test
  void checkedPredicatesAndSinksPassResultsAndFailuresOn() throws IOException {
    record IsBig() implements CheckedPrimPred<IOException> {
      @Override
      public boolean test(prim n) throws IOException {
        return positive(n) > 10;
      }

      @Override
      public String toString() {
        return "isBig";
      }
    }
    assertThat(new IsBig().test(box(11))).isTrue();
    assertThat(new IsBig().unchecked().and(HUGE).explain(1).reasons()).containsExactly("isBig");
    assertThrows(UncheckedIOException.class, () -> new IsBig().unchecked().test(0));

    List<PrimBox> seen = new ArrayList<>();
    CheckedPrimSink<IOException> sink = n -> seen.add(positive(n));
    sink.accept(box(1));
    sink.unchecked().accept(2);
    assertThat(seen).containsExactly(box(1), box(2)).inOrder();
    assertThrows(UncheckedIOException.class, () -> sink.unchecked().accept(0));
  }

  @Test
  void nullFailsAtOnce() {
    PrimSink sink = n -> {};
    PrimFn<String> text = n -> "";
    List<Executable> calls = List.of(
        () -> BIG.and((PrimPred) null),
        () -> BIG.and((PrimPredicate) null),
        () -> BIG.or((Predicate<PrimBox>) null),
        () -> PrimPred.of(null, BIG),
        () -> PrimPred.of("name", null),
        () -> TWICE.andThen((PrimOp) null),
        () -> TWICE.compose((PrimUnaryOperator) null),
        () -> TWICE.compose((Function<String, PrimBox>) null),
        () -> TWICE.andThenTo((PrimFn<String>) null),
        () -> TWICE.andThenTo((Function<PrimBox, String>) null),
        () -> text.andThen(null),
        () -> sink.andThen((PrimSink) null),
        () -> sink.andThen((Consumer<PrimBox>) null));
    for (Executable call : calls) {
      assertThat(assertThrows(NullPointerException.class, call))
          .hasMessageThat()
          .matches("\\w+ is null");
    }
  }

  @Test
  void longChainsDoNotOverflow() {
    PrimPred all = BIG;
    PrimPred any = BIG;
    PrimPred mixed = BIG;
    PrimPred negated = BIG;
    PrimOp forwards = n -> n;
    PrimOp backwards = n -> n;
    for (int i = 0; i < 50_000; i++) {
      all = all.and(BIG);
      any = HUGE.or(any);
      mixed = BIG.and(mixed).or(HUGE).negate();
      negated = negated.negate();
      forwards = forwards.andThen(n -> n + 1);
      backwards = backwards.compose(n -> n + 1);
    }
    for (PrimPred chain : List.of(all, any, mixed, negated)) {
      assertThat(chain.test(50)).isTrue();
      assertThat(chain.explain(50).holds()).isTrue();
      assertThat(chain.toString()).contains("big");
    }
    assertThat(all.test(1) || any.test(1)).isFalse();
    assertThat(forwards.apply(0)).isEqualTo(box(50_000));
    assertThat(backwards.apply(0)).isEqualTo(box(50_000));
  }

  @Test
  void shortChainsAllocateNothing() throws ReflectiveOperationException {
    PrimPredicate jdk = n -> n > 0;
    PrimPred rule =
        BIG.and(HUGE.negate().or(jdk)).and(n -> n > 5).and(BIG.negate().negate());
    PrimOp op = TWICE.andThen(n -> n + 1).compose(TWICE);
    PrimFn<String> text = op.andThenTo(n -> "");
    long bytes = Allocations.perCall(
        n -> rule.test(n) && op.apply(n) > 0 && text.apply(n).isEmpty());
    assertThat(bytes).isEqualTo(0);
  }
}
