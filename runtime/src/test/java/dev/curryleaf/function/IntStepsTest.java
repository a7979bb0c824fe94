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
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** That this class compiles is half of the test: no call in it may be ambiguous. */
final class IntStepsTest {
  private static final IntOp TWICE = n -> n * 2;
  private static final IntPred BIG = IntPred.of("big", n -> n > 10);
  private static final IntPred HUGE = IntPred.of("huge", n -> n > 100);

  private static int next(int n) {
    return n + 1;
  }

  private static boolean isNegative(int n) {
    return n < 0;
  }

  private static int positive(int n) throws IOException {
    if (n <= 0) {
      throw new IOException("not positive");
    }
    return n;
  }

  @Test
  void anOperatorFitsPrimitiveAndBoxedInterfaces() {
    assertThat(IntStream.of(2).map(TWICE).sum()).isEqualTo(4);
    assertThat(Stream.of(2).map(TWICE).toList()).containsExactly(4);
    assertThat(Stream.of(2).mapToInt(TWICE).sum()).isEqualTo(4);
    assertThat(IntStream.of(2).mapToObj(TWICE::apply).toList()).containsExactly(4);
    List<Integer> list = Arrays.asList(2, 1);
    list.replaceAll(TWICE);
    list.sort(Comparator.comparingInt(TWICE));
    assertThat(list).containsExactly(2, 4).inOrder();
    assertThat(TWICE.apply(3)).isEqualTo(6);
  }

  @Test
  void functionsFitPrimitiveAndBoxedStreams() {
    IntFn<String> text = n -> "#" + n;
    assertThat(IntStream.of(1).mapToObj(text.andThen(s -> s + "!")).toList())
        .containsExactly("#1!");
    assertThat(Stream.of(1).map(text).toList()).containsExactly("#1");
    ToIntFn<String> length = String::length;
    assertThat(Stream.of(" ab ").mapToInt(length.compose(String::trim)).sum()).isEqualTo(2);
    assertThat(Stream.of("ab").map(length).toList()).containsExactly(2);

    IntToLongFn toLong = n -> n + 1L;
    assertThat(IntStream.of(1).mapToLong(toLong).sum()).isEqualTo(2L);
    assertThat(Stream.of(1).mapToLong(toLong).sum()).isEqualTo(2L);
    assertThat(Stream.of(1).map(toLong).toList()).containsExactly(2L);
    assertThat(toLong.apply(1)).isEqualTo(2L);
    assertThat(TWICE.andThen(toLong).apply(1)).isEqualTo(3L);

    IntToDoubleFn toDouble = n -> (double) n + 1;
    assertThat(IntStream.of(1).mapToDouble(toDouble).sum()).isEqualTo(2.0);
    assertThat(Stream.of(1).mapToDouble(toDouble).sum()).isEqualTo(2.0);
    assertThat(Stream.of(1).map(toDouble).toList()).containsExactly(2.0);
    assertThat(toDouble.apply(1)).isEqualTo(2.0);
    assertThat(TWICE.andThen(toDouble).apply(1)).isEqualTo(3.0);
  }

  @Test
  void andThenAndComposeKeepTheType() {
    IntUnaryOperator jdk = n -> n + 1;
    IntOp ours = n -> n + 1;
    for (IntOp op : List.of(
        TWICE.andThen(n -> n + 1),
        TWICE.andThen((int n) -> n + 1),
        TWICE.andThen(IntStepsTest::next),
        TWICE.andThen(jdk),
        TWICE.andThen(ours))) {
      assertThat(op.apply(5)).isEqualTo(11);
    }
    for (IntOp op : List.of(
        TWICE.compose(n -> n + 1),
        TWICE.compose((int n) -> n + 1),
        TWICE.compose(IntStepsTest::next),
        TWICE.compose(jdk),
        TWICE.compose(ours))) {
      assertThat(op.apply(5)).isEqualTo(12);
    }
    assertThat(TWICE.andThen(Math::abs).compose(Math::abs).apply(-2)).isEqualTo(4);
  }

  @Test
  void chainsKeepTheirOrderAndTheirPrefixes() {
    IntOp chain = n -> n;
    int expected = 1;
    for (int i = 0; i < 2 * Chain.MAX_DEPTH; i++) {
      int term = i;
      IntOp longer = chain.andThen(n -> term - n);
      assertThat(chain.applyAsInt(1)).isEqualTo(expected);
      chain = longer;
      expected = term - expected;
    }
  }

  @Test
  void andThenToChangesTheType() {
    IntFn<String> ours = n -> "" + n;
    IntFunction<String> primitive = n -> "" + n;
    Function<Object, String> boxed = Object::toString;
    List<IntFn<String>> forms = List.of(
        TWICE.andThenTo(n -> "" + n),
        TWICE.andThenTo(String::valueOf),
        TWICE.andThenTo(Integer::toString),
        TWICE.andThenTo(ours),
        TWICE.andThenTo(primitive),
        TWICE.andThenTo(boxed));
    for (IntFn<String> form : forms) {
      assertThat(form.apply(2)).isEqualTo("4");
    }
    assertThat(TWICE.andThenTo(TWICE).apply(2)).isEqualTo(8);
    assertThat(TWICE.andThen(ours).apply(2)).isEqualTo("4");
    assertThat(TWICE.andThen(Object::toString).apply(2)).isEqualTo("4");
    assertThat(TWICE.andThen(boxed).apply(2)).isEqualTo("4");
    assertThat(TWICE.compose((String s) -> 2).applyAsInt("")).isEqualTo(4);
  }

  @Test
  void everyKindOfPredicateJoinsAndKeepsItsDescription() {
    IntPredicate asPrimitive = BIG.and(HUGE);
    Predicate<Integer> asBoxed = BIG.and(HUGE);
    Pred<Number> wider = Pred.<Number>of("big", n -> n.intValue() > 10)
        .and(Pred.of("huge", n -> n.intValue() > 100));
    for (IntPred joined : List.of(
        BIG.negate().or(BIG.and(HUGE)),
        BIG.negate().or(asPrimitive),
        BIG.negate().or(asBoxed),
        BIG.negate().or(wider))) {
      assertThat(joined.toString()).isEqualTo("not big or (big and huge)");
      assertThat(joined.explain(50).reasons())
          .containsExactly("not big", "huge")
          .inOrder();
      assertThat(IntStream.of(5, 50, 500).filter(joined).sum()).isEqualTo(505);
      assertThat(Stream.of(5, 50).filter(joined).toList()).containsExactly(5);
    }
    for (IntPred joined : List.of(BIG.and(asPrimitive), BIG.and(asBoxed), BIG.and(wider))) {
      assertThat(joined.toString()).isEqualTo("big and big and huge");
      assertThat(joined.explain(50).reasons()).containsExactly("huge");
    }
    assertThat(Pred.<Integer>of("any", n -> true).and(BIG.or(HUGE)).explain(1).reasons())
        .containsExactly("big", "huge");
  }

  @Test
  void lambdasAndReferencesJoin() {
    IntPredicate jdk = n -> n < 0;
    for (IntPred joined : List.of(
        BIG.or(n -> n < 0),
        BIG.or((int n) -> n < 0),
        BIG.or((Integer n) -> n < 0),
        BIG.or(IntStepsTest::isNegative),
        BIG.or(jdk),
        BIG.or(Set.of(-1)::contains))) {
      assertThat(joined.toString()).isEqualTo("big or <lambda>");
      assertThat(joined.test(-1)).isTrue();
      assertThat(joined.explain(-1).reasons()).containsExactly("<lambda>");
      assertThat(joined.test(1)).isFalse();
    }
    assertThat(BIG.and(n -> n < 20).and(IntStepsTest::isNegative).test(15)).isFalse();
  }

  @Test
  void requireReturnsThePrimitive() {
    int checked = BIG.require(11);
    assertThat(checked).isEqualTo(11);
    assertThat(assertThrows(IllegalArgumentException.class, () -> BIG.require(1)))
        .hasMessageThat()
        .isEqualTo("Requirement not met: big");
  }

  @Test
  void sinksRunInOrder() {
    List<Object> seen = new ArrayList<>();
    IntSink ours = n -> seen.add("ours");
    IntConsumer primitive = n -> seen.add("primitive");
    Consumer<Object> boxed = seen::add;
    IntSink all =
        ours.andThen(primitive).andThen(boxed).andThen(ours).andThen(n -> seen.add(n + 1));
    IntStream.of(1).forEach(all);
    assertThat(seen).containsExactly("ours", "primitive", 1, "ours", 2).inOrder();
    List.of(5).forEach(all);
    assertThat(seen).contains(6);
  }

  @Test
  void checkedFunctionsPassResultsAndFailuresOn() throws IOException {
    CheckedIntOp<IOException> op = IntStepsTest::positive;
    assertThat(op.apply(1)).isEqualTo(1);
    assertThat(op.apply(Integer.valueOf(1))).isEqualTo(1);
    assertThat(IntStream.of(1).map(op.unchecked()).sum()).isEqualTo(1);
    assertThrows(IOException.class, () -> op.apply(0));
    assertThrows(UncheckedIOException.class, () -> op.unchecked().apply(0));

    CheckedIntFn<String, IOException> text = n -> "#" + positive(n);
    assertThat(text.apply(Integer.valueOf(1))).isEqualTo("#1");
    assertThat(text.unchecked().apply(1)).isEqualTo("#1");
    assertThrows(UncheckedIOException.class, () -> text.unchecked().apply(0));

    CheckedToIntFn<String, IOException> length = s -> positive(s.length());
    assertThat(length.apply("a")).isEqualTo(1);
    assertThat(length.unchecked().applyAsInt("a")).isEqualTo(1);
    assertThrows(UncheckedIOException.class, () -> length.unchecked().apply(""));

    CheckedIntToLongFn<IOException> toLong = n -> (long) positive(n);
    assertThat(toLong.apply(1)).isEqualTo(1L);
    assertThat(toLong.apply(Integer.valueOf(1))).isEqualTo(1L);
    assertThat(toLong.unchecked().apply(1)).isEqualTo(1L);
    assertThrows(UncheckedIOException.class, () -> toLong.unchecked().apply(0));

    CheckedIntToDoubleFn<IOException> toDouble = n -> (double) positive(n);
    assertThat(toDouble.apply(1)).isEqualTo(1.0);
    assertThat(toDouble.apply(Integer.valueOf(1))).isEqualTo(1.0);
    assertThat(toDouble.unchecked().apply(1)).isEqualTo(1.0);
    assertThrows(UncheckedIOException.class, () -> toDouble.unchecked().apply(0));
  }

  @Test
  void checkedPredicatesAndSinksPassResultsAndFailuresOn() throws IOException {
    record IsBig() implements CheckedIntPred<IOException> {
      @Override
      public boolean test(int n) throws IOException {
        return positive(n) > 10;
      }

      @Override
      public String toString() {
        return "isBig";
      }
    }
    assertThat(new IsBig().test(Integer.valueOf(11))).isTrue();
    assertThat(new IsBig().unchecked().and(HUGE).explain(1).reasons()).containsExactly("isBig");
    assertThrows(UncheckedIOException.class, () -> new IsBig().unchecked().test(0));

    List<Integer> seen = new ArrayList<>();
    CheckedIntSink<IOException> sink = n -> seen.add(positive(n));
    sink.accept(Integer.valueOf(1));
    sink.unchecked().accept(2);
    assertThat(seen).containsExactly(1, 2).inOrder();
    assertThrows(UncheckedIOException.class, () -> sink.unchecked().accept(0));
  }

  @Test
  void nullFailsAtOnce() {
    IntSink sink = n -> {};
    IntFn<String> text = n -> "";
    List<Executable> calls = List.of(
        () -> BIG.and((IntPred) null),
        () -> BIG.and((IntPredicate) null),
        () -> BIG.or((Predicate<Integer>) null),
        () -> IntPred.of(null, BIG),
        () -> IntPred.of("name", null),
        () -> TWICE.andThen((IntOp) null),
        () -> TWICE.compose((IntUnaryOperator) null),
        () -> TWICE.compose((Function<String, Integer>) null),
        () -> TWICE.andThenTo((IntFn<String>) null),
        () -> TWICE.andThenTo((Function<Integer, String>) null),
        () -> text.andThen(null),
        () -> sink.andThen((IntSink) null),
        () -> sink.andThen((Consumer<Integer>) null));
    for (Executable call : calls) {
      assertThat(assertThrows(NullPointerException.class, call))
          .hasMessageThat()
          .matches("\\w+ is null");
    }
  }

  @Test
  void longChainsDoNotOverflow() {
    IntPred all = BIG;
    IntPred any = BIG;
    IntPred mixed = BIG;
    IntPred negated = BIG;
    IntOp forwards = n -> n;
    IntOp backwards = n -> n;
    for (int i = 0; i < 50_000; i++) {
      all = all.and(BIG);
      any = HUGE.or(any);
      mixed = BIG.and(mixed).or(HUGE).negate();
      negated = negated.negate();
      forwards = forwards.andThen(n -> n + 1);
      backwards = backwards.compose(n -> n + 1);
    }
    for (IntPred chain : List.of(all, any, mixed, negated)) {
      assertThat(chain.test(50)).isTrue();
      assertThat(chain.explain(50).holds()).isTrue();
      assertThat(chain.toString()).contains("big");
    }
    assertThat(all.test(1) || any.test(1)).isFalse();
    assertThat(forwards.apply(0)).isEqualTo(50_000);
    assertThat(backwards.apply(0)).isEqualTo(50_000);
  }

  @Test
  void shortChainsAllocateNothing() throws ReflectiveOperationException {
    IntPredicate jdk = n -> n > 0;
    IntPred rule =
        BIG.and(HUGE.negate().or(jdk)).and(n -> n > 5).and(BIG.negate().negate());
    IntOp op = TWICE.andThen(n -> n + 1).compose(TWICE);
    IntFn<String> text = op.andThenTo(n -> "");
    long bytes = Allocations.perCall(
        n -> rule.test(n) && op.apply(n) > 0 && text.apply(n).isEmpty());
    assertThat(bytes).isEqualTo(0);
  }
}
