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
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** That this class compiles is half of the test: no call in it may be ambiguous. */
final class DoubleStepsTest {
  private static final DoubleOp TWICE = n -> n * 2;
  private static final DoublePred BIG = DoublePred.of("big", n -> n > 10);
  private static final DoublePred HUGE = DoublePred.of("huge", n -> n > 100);

  private static double next(double n) {
    return n + 1;
  }

  private static boolean isNegative(double n) {
    return n < 0;
  }

  private static double positive(double n) throws IOException {
    if (n <= 0) {
      throw new IOException("not positive");
    }
    return n;
  }

  @Test
  void anOperatorFitsPrimitiveAndBoxedInterfaces() {
    assertThat(DoubleStream.of(2).map(TWICE).sum()).isEqualTo(4.0);
    assertThat(Stream.of(2.0).map(TWICE).toList()).containsExactly(4.0);
    assertThat(Stream.of(2.0).mapToDouble(TWICE).sum()).isEqualTo(4.0);
    assertThat(DoubleStream.of(2).mapToObj(TWICE::apply).toList()).containsExactly(4.0);
    List<Double> list = Arrays.asList(2.0, 1.0);
    list.replaceAll(TWICE);
    list.sort(Comparator.comparingDouble(TWICE));
    assertThat(list).containsExactly(2.0, 4.0).inOrder();
    assertThat(TWICE.apply(3)).isEqualTo(6.0);
  }

  @Test
  void functionsFitPrimitiveAndBoxedStreams() {
    DoubleFn<String> text = n -> "#" + n;
    assertThat(DoubleStream.of(1).mapToObj(text.andThen(s -> s + "!")).toList())
        .containsExactly("#1.0!");
    assertThat(Stream.of(1.0).map(text).toList()).containsExactly("#1.0");
    ToDoubleFn<String> length = String::length;
    assertThat(Stream.of(" ab ").mapToDouble(length.compose(String::trim)).sum())
        .isEqualTo(2.0);
    assertThat(Stream.of("ab").map(length).toList()).containsExactly(2.0);

    DoubleToIntFn toInt = n -> (int) n + 1;
    assertThat(DoubleStream.of(1).mapToInt(toInt).sum()).isEqualTo(2);
    assertThat(Stream.of(1.0).mapToInt(toInt).sum()).isEqualTo(2);
    assertThat(Stream.of(1.0).map(toInt).toList()).containsExactly(2);
    assertThat(toInt.apply(1)).isEqualTo(2);
    assertThat(TWICE.andThen(toInt).apply(1.0)).isEqualTo(3);

    DoubleToLongFn toLong = n -> (long) n + 1;
    assertThat(DoubleStream.of(1).mapToLong(toLong).sum()).isEqualTo(2L);
    assertThat(Stream.of(1.0).mapToLong(toLong).sum()).isEqualTo(2L);
    assertThat(Stream.of(1.0).map(toLong).toList()).containsExactly(2L);
    assertThat(toLong.apply(1)).isEqualTo(2L);
    assertThat(TWICE.andThen(toLong).apply(1.0)).isEqualTo(3L);
  }

  @Test
  void andThenAndComposeKeepTheType() {
    DoubleUnaryOperator jdk = n -> n + 1;
    DoubleOp ours = n -> n + 1;
    for (DoubleOp op : List.of(
        TWICE.andThen(n -> n + 1),
        TWICE.andThen((double n) -> n + 1),
        TWICE.andThen(DoubleStepsTest::next),
        TWICE.andThen(jdk),
        TWICE.andThen(ours))) {
      assertThat(op.apply(5)).isEqualTo(11.0);
    }
    for (DoubleOp op : List.of(
        TWICE.compose(n -> n + 1),
        TWICE.compose((double n) -> n + 1),
        TWICE.compose(DoubleStepsTest::next),
        TWICE.compose(jdk),
        TWICE.compose(ours))) {
      assertThat(op.apply(5)).isEqualTo(12.0);
    }
    assertThat(TWICE.andThen(Math::abs).compose(Math::abs).apply(-2)).isEqualTo(4.0);
  }

  @Test
  void chainsKeepTheirOrderAndTheirPrefixes() {
    DoubleOp chain = n -> n;
    double expected = 1;
    for (int i = 0; i < 2 * Chain.MAX_DEPTH; i++) {
      int term = i;
      DoubleOp longer = chain.andThen(n -> term - n);
      assertThat(chain.applyAsDouble(1)).isEqualTo(expected);
      chain = longer;
      expected = term - expected;
    }
  }

  @Test
  void andThenToChangesTheType() {
    DoubleFn<String> ours = n -> "" + n;
    DoubleFunction<String> primitive = n -> "" + n;
    Function<Object, String> boxed = Object::toString;
    List<DoubleFn<String>> forms = List.of(
        TWICE.andThenTo(n -> "" + n),
        TWICE.andThenTo(String::valueOf),
        TWICE.andThenTo(Double::toString),
        TWICE.andThenTo(ours),
        TWICE.andThenTo(primitive),
        TWICE.andThenTo(boxed));
    for (DoubleFn<String> form : forms) {
      assertThat(form.apply(2)).isEqualTo("4.0");
    }
    assertThat(TWICE.andThenTo(TWICE).apply(2)).isEqualTo(8.0);
    assertThat(TWICE.andThen(ours).apply(2.0)).isEqualTo("4.0");
    assertThat(TWICE.andThen(Object::toString).apply(2.0)).isEqualTo("4.0");
    assertThat(TWICE.andThen(boxed).apply(2.0)).isEqualTo("4.0");
    assertThat(TWICE.compose((String s) -> 2.0).applyAsDouble("")).isEqualTo(4.0);
  }

  @Test
  void everyKindOfPredicateJoinsAndKeepsItsDescription() {
    DoublePredicate asPrimitive = BIG.and(HUGE);
    Predicate<Double> asBoxed = BIG.and(HUGE);
    Pred<Number> wider = Pred.<Number>of("big", n -> n.intValue() > 10)
        .and(Pred.of("huge", n -> n.intValue() > 100));
    for (DoublePred joined : List.of(
        BIG.negate().or(BIG.and(HUGE)),
        BIG.negate().or(asPrimitive),
        BIG.negate().or(asBoxed),
        BIG.negate().or(wider))) {
      assertThat(joined.toString()).isEqualTo("not big or (big and huge)");
      assertThat(joined.explain(50).reasons())
          .containsExactly("not big", "huge")
          .inOrder();
      assertThat(DoubleStream.of(5, 50, 500).filter(joined).sum()).isEqualTo(505.0);
      assertThat(Stream.of(5.0, 50.0).filter(joined).toList()).containsExactly(5.0);
    }
    for (DoublePred joined : List.of(BIG.and(asPrimitive), BIG.and(asBoxed), BIG.and(wider))) {
      assertThat(joined.toString()).isEqualTo("big and big and huge");
      assertThat(joined.explain(50).reasons()).containsExactly("huge");
    }
    assertThat(Pred.<Double>of("any", n -> true).and(BIG.or(HUGE)).explain(1.0).reasons())
        .containsExactly("big", "huge");
  }

  @Test
  void lambdasAndReferencesJoin() {
    DoublePredicate jdk = n -> n < 0;
    for (DoublePred joined : List.of(
        BIG.or(n -> n < 0),
        BIG.or((double n) -> n < 0),
        BIG.or((Double n) -> n < 0),
        BIG.or(DoubleStepsTest::isNegative),
        BIG.or(jdk),
        BIG.or(Set.of(-1.0)::contains))) {
      assertThat(joined.toString()).isEqualTo("big or <lambda>");
      assertThat(joined.test(-1)).isTrue();
      assertThat(joined.explain(-1).reasons()).containsExactly("<lambda>");
      assertThat(joined.test(1)).isFalse();
    }
    assertThat(BIG.and(n -> n < 20).and(DoubleStepsTest::isNegative).test(15)).isFalse();
  }

  @Test
  void requireReturnsThePrimitive() {
    double checked = BIG.require(11);
    assertThat(checked).isEqualTo(11.0);
    assertThat(assertThrows(IllegalArgumentException.class, () -> BIG.require(1)))
        .hasMessageThat()
        .isEqualTo("Requirement not met: big");
  }

  @Test
  void sinksRunInOrder() {
    List<Object> seen = new ArrayList<>();
    DoubleSink ours = n -> seen.add("ours");
    DoubleConsumer primitive = n -> seen.add("primitive");
    Consumer<Object> boxed = seen::add;
    DoubleSink all =
        ours.andThen(primitive).andThen(boxed).andThen(ours).andThen(n -> seen.add(n + 1));
    DoubleStream.of(1).forEach(all);
    assertThat(seen).containsExactly("ours", "primitive", 1.0, "ours", 2.0).inOrder();
    List.of(5.0).forEach(all);
    assertThat(seen).contains(6.0);
  }

  @Test
  void checkedFunctionsPassResultsAndFailuresOn() throws IOException {
    CheckedDoubleOp<IOException> op = DoubleStepsTest::positive;
    assertThat(op.apply(1)).isEqualTo(1.0);
    assertThat(op.apply(Double.valueOf(1))).isEqualTo(1.0);
    assertThat(DoubleStream.of(1).map(op.unchecked()).sum()).isEqualTo(1.0);
    assertThrows(IOException.class, () -> op.apply(0));
    assertThrows(UncheckedIOException.class, () -> op.unchecked().apply(0));

    CheckedDoubleFn<String, IOException> text = n -> "#" + positive(n);
    assertThat(text.apply(Double.valueOf(1))).isEqualTo("#1.0");
    assertThat(text.unchecked().apply(1)).isEqualTo("#1.0");
    assertThrows(UncheckedIOException.class, () -> text.unchecked().apply(0));

    CheckedToDoubleFn<String, IOException> length = s -> positive(s.length());
    assertThat(length.apply("a")).isEqualTo(1.0);
    assertThat(length.unchecked().applyAsDouble("a")).isEqualTo(1.0);
    assertThrows(UncheckedIOException.class, () -> length.unchecked().apply(""));

    CheckedDoubleToIntFn<IOException> toInt = n -> (int) positive(n);
    assertThat(toInt.apply(1)).isEqualTo(1);
    assertThat(toInt.apply(Double.valueOf(1))).isEqualTo(1);
    assertThat(toInt.unchecked().apply(1)).isEqualTo(1);
    assertThrows(UncheckedIOException.class, () -> toInt.unchecked().apply(0));

    CheckedDoubleToLongFn<IOException> toLong = n -> (long) positive(n);
    assertThat(toLong.apply(1)).isEqualTo(1L);
    assertThat(toLong.apply(Double.valueOf(1))).isEqualTo(1L);
    assertThat(toLong.unchecked().apply(1)).isEqualTo(1L);
    assertThrows(UncheckedIOException.class, () -> toLong.unchecked().apply(0));
  }

  @Test
  void checkedPredicatesAndSinksPassResultsAndFailuresOn() throws IOException {
    record IsBig() implements CheckedDoublePred<IOException> {
      @Override
      public boolean test(double n) throws IOException {
        return positive(n) > 10;
      }

      @Override
      public String toString() {
        return "isBig";
      }
    }
    assertThat(new IsBig().test(Double.valueOf(11))).isTrue();
    assertThat(new IsBig().unchecked().and(HUGE).explain(1).reasons()).containsExactly("isBig");
    assertThrows(UncheckedIOException.class, () -> new IsBig().unchecked().test(0));

    List<Double> seen = new ArrayList<>();
    CheckedDoubleSink<IOException> sink = n -> seen.add(positive(n));
    sink.accept(Double.valueOf(1));
    sink.unchecked().accept(2);
    assertThat(seen).containsExactly(1.0, 2.0).inOrder();
    assertThrows(UncheckedIOException.class, () -> sink.unchecked().accept(0));
  }

  @Test
  void nullFailsAtOnce() {
    DoubleSink sink = n -> {};
    DoubleFn<String> text = n -> "";
    List<Executable> calls = List.of(
        () -> BIG.and((DoublePred) null),
        () -> BIG.and((DoublePredicate) null),
        () -> BIG.or((Predicate<Double>) null),
        () -> DoublePred.of(null, BIG),
        () -> DoublePred.of("name", null),
        () -> TWICE.andThen((DoubleOp) null),
        () -> TWICE.compose((DoubleUnaryOperator) null),
        () -> TWICE.compose((Function<String, Double>) null),
        () -> TWICE.andThenTo((DoubleFn<String>) null),
        () -> TWICE.andThenTo((Function<Double, String>) null),
        () -> text.andThen(null),
        () -> sink.andThen((DoubleSink) null),
        () -> sink.andThen((Consumer<Double>) null));
    for (Executable call : calls) {
      assertThat(assertThrows(NullPointerException.class, call))
          .hasMessageThat()
          .matches("\\w+ is null");
    }
  }

  @Test
  void longChainsDoNotOverflow() {
    DoublePred all = BIG;
    DoublePred any = BIG;
    DoublePred mixed = BIG;
    DoublePred negated = BIG;
    DoubleOp forwards = n -> n;
    DoubleOp backwards = n -> n;
    for (int i = 0; i < 50_000; i++) {
      all = all.and(BIG);
      any = HUGE.or(any);
      mixed = BIG.and(mixed).or(HUGE).negate();
      negated = negated.negate();
      forwards = forwards.andThen(n -> n + 1);
      backwards = backwards.compose(n -> n + 1);
    }
    for (DoublePred chain : List.of(all, any, mixed, negated)) {
      assertThat(chain.test(50)).isTrue();
      assertThat(chain.explain(50).holds()).isTrue();
      assertThat(chain.toString()).contains("big");
    }
    assertThat(all.test(1) || any.test(1)).isFalse();
    assertThat(forwards.apply(0)).isEqualTo(50_000.0);
    assertThat(backwards.apply(0)).isEqualTo(50_000.0);
  }

  @Test
  void shortChainsAllocateNothing() throws ReflectiveOperationException {
    DoublePredicate jdk = n -> n > 0;
    DoublePred rule =
        BIG.and(HUGE.negate().or(jdk)).and(n -> n > 5).and(BIG.negate().negate());
    DoubleOp op = TWICE.andThen(n -> n + 1).compose(TWICE);
    DoubleFn<String> text = op.andThenTo(n -> "");
    long bytes = Allocations.perCall(
        n -> rule.test(n) && op.apply(n) > 0 && text.apply(n).isEmpty());
    assertThat(bytes).isEqualTo(0);
  }
}
