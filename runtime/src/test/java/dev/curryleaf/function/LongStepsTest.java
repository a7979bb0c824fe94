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
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** That this class compiles is half of the test: no call in it may be ambiguous. */
final class LongStepsTest {
  private static final LongOp TWICE = n -> n * 2;
  private static final LongPred BIG = LongPred.of("big", n -> n > 10);
  private static final LongPred HUGE = LongPred.of("huge", n -> n > 100);

  private static long next(long n) {
    return n + 1;
  }

  private static boolean isNegative(long n) {
    return n < 0;
  }

  private static long positive(long n) throws IOException {
    if (n <= 0) {
      throw new IOException("not positive");
    }
    return n;
  }

  @Test
  void anOperatorFitsPrimitiveAndBoxedInterfaces() {
    assertThat(LongStream.of(2).map(TWICE).sum()).isEqualTo(4L);
    assertThat(Stream.of(2L).map(TWICE).toList()).containsExactly(4L);
    assertThat(Stream.of(2L).mapToLong(TWICE).sum()).isEqualTo(4L);
    assertThat(LongStream.of(2).mapToObj(TWICE::apply).toList()).containsExactly(4L);
    List<Long> list = Arrays.asList(2L, 1L);
    list.replaceAll(TWICE);
    list.sort(Comparator.comparingLong(TWICE));
    assertThat(list).containsExactly(2L, 4L).inOrder();
    assertThat(TWICE.apply(3)).isEqualTo(6L);
  }

  @Test
  void functionsFitPrimitiveAndBoxedStreams() {
    LongFn<String> text = n -> "#" + n;
    assertThat(LongStream.of(1).mapToObj(text.andThen(s -> s + "!")).toList())
        .containsExactly("#1!");
    assertThat(Stream.of(1L).map(text).toList()).containsExactly("#1");
    ToLongFn<String> length = String::length;
    assertThat(Stream.of(" ab ").mapToLong(length.compose(String::trim)).sum()).isEqualTo(2L);
    assertThat(Stream.of("ab").map(length).toList()).containsExactly(2L);

    LongToIntFn toInt = n -> (int) n + 1;
    assertThat(LongStream.of(1).mapToInt(toInt).sum()).isEqualTo(2);
    assertThat(Stream.of(1L).mapToInt(toInt).sum()).isEqualTo(2);
    assertThat(Stream.of(1L).map(toInt).toList()).containsExactly(2);
    assertThat(toInt.apply(1)).isEqualTo(2);
    assertThat(TWICE.andThen(toInt).apply(1L)).isEqualTo(3);

    LongToDoubleFn toDouble = n -> (double) n + 1;
    assertThat(LongStream.of(1).mapToDouble(toDouble).sum()).isEqualTo(2.0);
    assertThat(Stream.of(1L).mapToDouble(toDouble).sum()).isEqualTo(2.0);
    assertThat(Stream.of(1L).map(toDouble).toList()).containsExactly(2.0);
    assertThat(toDouble.apply(1)).isEqualTo(2.0);
    assertThat(TWICE.andThen(toDouble).apply(1L)).isEqualTo(3.0);
  }

  @Test
  void andThenAndComposeKeepTheType() {
    LongUnaryOperator jdk = n -> n + 1;
    LongOp ours = n -> n + 1;
    for (LongOp op : List.of(
        TWICE.andThen(n -> n + 1),
        TWICE.andThen((long n) -> n + 1),
        TWICE.andThen(LongStepsTest::next),
        TWICE.andThen(jdk),
        TWICE.andThen(ours))) {
      assertThat(op.apply(5)).isEqualTo(11L);
    }
    for (LongOp op : List.of(
        TWICE.compose(n -> n + 1),
        TWICE.compose((long n) -> n + 1),
        TWICE.compose(LongStepsTest::next),
        TWICE.compose(jdk),
        TWICE.compose(ours))) {
      assertThat(op.apply(5)).isEqualTo(12L);
    }
    assertThat(TWICE.andThen(Math::abs).compose(Math::abs).apply(-2)).isEqualTo(4L);
  }

  @Test
  void chainsKeepTheirOrderAndTheirPrefixes() {
    LongOp chain = n -> n;
    long expected = 1;
    for (int i = 0; i < 2 * Chain.MAX_DEPTH; i++) {
      int term = i;
      LongOp longer = chain.andThen(n -> term - n);
      assertThat(chain.applyAsLong(1)).isEqualTo(expected);
      chain = longer;
      expected = term - expected;
    }
  }

  @Test
  void andThenToChangesTheType() {
    LongFn<String> ours = n -> "" + n;
    LongFunction<String> primitive = n -> "" + n;
    Function<Object, String> boxed = Object::toString;
    List<LongFn<String>> forms = List.of(
        TWICE.andThenTo(n -> "" + n),
        TWICE.andThenTo(String::valueOf),
        TWICE.andThenTo(Long::toString),
        TWICE.andThenTo(ours),
        TWICE.andThenTo(primitive),
        TWICE.andThenTo(boxed));
    for (LongFn<String> form : forms) {
      assertThat(form.apply(2)).isEqualTo("4");
    }
    assertThat(TWICE.andThenTo(TWICE).apply(2)).isEqualTo(8L);
    assertThat(TWICE.andThen(ours).apply(2L)).isEqualTo("4");
    assertThat(TWICE.andThen(Object::toString).apply(2L)).isEqualTo("4");
    assertThat(TWICE.andThen(boxed).apply(2L)).isEqualTo("4");
    assertThat(TWICE.compose((String s) -> 2L).applyAsLong("")).isEqualTo(4L);
  }

  @Test
  void everyKindOfPredicateJoinsAndKeepsItsDescription() {
    LongPredicate asPrimitive = BIG.and(HUGE);
    Predicate<Long> asBoxed = BIG.and(HUGE);
    Pred<Number> wider = Pred.<Number>of("big", n -> n.intValue() > 10)
        .and(Pred.of("huge", n -> n.intValue() > 100));
    for (LongPred joined : List.of(
        BIG.negate().or(BIG.and(HUGE)),
        BIG.negate().or(asPrimitive),
        BIG.negate().or(asBoxed),
        BIG.negate().or(wider))) {
      assertThat(joined.toString()).isEqualTo("not big or (big and huge)");
      assertThat(joined.explain(50).reasons())
          .containsExactly("not big", "huge")
          .inOrder();
      assertThat(LongStream.of(5, 50, 500).filter(joined).sum()).isEqualTo(505L);
      assertThat(Stream.of(5L, 50L).filter(joined).toList()).containsExactly(5L);
    }
    for (LongPred joined : List.of(BIG.and(asPrimitive), BIG.and(asBoxed), BIG.and(wider))) {
      assertThat(joined.toString()).isEqualTo("big and big and huge");
      assertThat(joined.explain(50).reasons()).containsExactly("huge");
    }
    assertThat(Pred.<Long>of("any", n -> true).and(BIG.or(HUGE)).explain(1L).reasons())
        .containsExactly("big", "huge");
  }

  @Test
  void lambdasAndReferencesJoin() {
    LongPredicate jdk = n -> n < 0;
    for (LongPred joined : List.of(
        BIG.or(n -> n < 0),
        BIG.or((long n) -> n < 0),
        BIG.or((Long n) -> n < 0),
        BIG.or(LongStepsTest::isNegative),
        BIG.or(jdk),
        BIG.or(Set.of(-1L)::contains))) {
      assertThat(joined.toString()).isEqualTo("big or <lambda>");
      assertThat(joined.test(-1)).isTrue();
      assertThat(joined.explain(-1).reasons()).containsExactly("<lambda>");
      assertThat(joined.test(1)).isFalse();
    }
    assertThat(BIG.and(n -> n < 20).and(LongStepsTest::isNegative).test(15)).isFalse();
  }

  @Test
  void requireReturnsThePrimitive() {
    long checked = BIG.require(11);
    assertThat(checked).isEqualTo(11L);
    assertThat(assertThrows(IllegalArgumentException.class, () -> BIG.require(1)))
        .hasMessageThat()
        .isEqualTo("Requirement not met: big");
  }

  @Test
  void sinksRunInOrder() {
    List<Object> seen = new ArrayList<>();
    LongSink ours = n -> seen.add("ours");
    LongConsumer primitive = n -> seen.add("primitive");
    Consumer<Object> boxed = seen::add;
    LongSink all =
        ours.andThen(primitive).andThen(boxed).andThen(ours).andThen(n -> seen.add(n + 1));
    LongStream.of(1).forEach(all);
    assertThat(seen).containsExactly("ours", "primitive", 1L, "ours", 2L).inOrder();
    List.of(5L).forEach(all);
    assertThat(seen).contains(6L);
  }

  @Test
  void checkedFunctionsPassResultsAndFailuresOn() throws IOException {
    CheckedLongOp<IOException> op = LongStepsTest::positive;
    assertThat(op.apply(1)).isEqualTo(1L);
    assertThat(op.apply(Long.valueOf(1))).isEqualTo(1L);
    assertThat(LongStream.of(1).map(op.unchecked()).sum()).isEqualTo(1L);
    assertThrows(IOException.class, () -> op.apply(0));
    assertThrows(UncheckedIOException.class, () -> op.unchecked().apply(0));

    CheckedLongFn<String, IOException> text = n -> "#" + positive(n);
    assertThat(text.apply(Long.valueOf(1))).isEqualTo("#1");
    assertThat(text.unchecked().apply(1)).isEqualTo("#1");
    assertThrows(UncheckedIOException.class, () -> text.unchecked().apply(0));

    CheckedToLongFn<String, IOException> length = s -> positive(s.length());
    assertThat(length.apply("a")).isEqualTo(1L);
    assertThat(length.unchecked().applyAsLong("a")).isEqualTo(1L);
    assertThrows(UncheckedIOException.class, () -> length.unchecked().apply(""));

    CheckedLongToIntFn<IOException> toInt = n -> (int) positive(n);
    assertThat(toInt.apply(1)).isEqualTo(1);
    assertThat(toInt.apply(Long.valueOf(1))).isEqualTo(1);
    assertThat(toInt.unchecked().apply(1)).isEqualTo(1);
    assertThrows(UncheckedIOException.class, () -> toInt.unchecked().apply(0));

    CheckedLongToDoubleFn<IOException> toDouble = n -> (double) positive(n);
    assertThat(toDouble.apply(1)).isEqualTo(1.0);
    assertThat(toDouble.apply(Long.valueOf(1))).isEqualTo(1.0);
    assertThat(toDouble.unchecked().apply(1)).isEqualTo(1.0);
    assertThrows(UncheckedIOException.class, () -> toDouble.unchecked().apply(0));
  }

  @Test
  void checkedPredicatesAndSinksPassResultsAndFailuresOn() throws IOException {
    record IsBig() implements CheckedLongPred<IOException> {
      @Override
      public boolean test(long n) throws IOException {
        return positive(n) > 10;
      }

      @Override
      public String toString() {
        return "isBig";
      }
    }
    assertThat(new IsBig().test(Long.valueOf(11))).isTrue();
    assertThat(new IsBig().unchecked().and(HUGE).explain(1).reasons()).containsExactly("isBig");
    assertThrows(UncheckedIOException.class, () -> new IsBig().unchecked().test(0));

    List<Long> seen = new ArrayList<>();
    CheckedLongSink<IOException> sink = n -> seen.add(positive(n));
    sink.accept(Long.valueOf(1));
    sink.unchecked().accept(2);
    assertThat(seen).containsExactly(1L, 2L).inOrder();
    assertThrows(UncheckedIOException.class, () -> sink.unchecked().accept(0));
  }

  @Test
  void nullFailsAtOnce() {
    LongSink sink = n -> {};
    LongFn<String> text = n -> "";
    List<Executable> calls = List.of(
        () -> BIG.and((LongPred) null),
        () -> BIG.and((LongPredicate) null),
        () -> BIG.or((Predicate<Long>) null),
        () -> LongPred.of(null, BIG),
        () -> LongPred.of("name", null),
        () -> TWICE.andThen((LongOp) null),
        () -> TWICE.compose((LongUnaryOperator) null),
        () -> TWICE.compose((Function<String, Long>) null),
        () -> TWICE.andThenTo((LongFn<String>) null),
        () -> TWICE.andThenTo((Function<Long, String>) null),
        () -> text.andThen(null),
        () -> sink.andThen((LongSink) null),
        () -> sink.andThen((Consumer<Long>) null));
    for (Executable call : calls) {
      assertThat(assertThrows(NullPointerException.class, call))
          .hasMessageThat()
          .matches("\\w+ is null");
    }
  }

  @Test
  void longChainsDoNotOverflow() {
    LongPred all = BIG;
    LongPred any = BIG;
    LongPred mixed = BIG;
    LongPred negated = BIG;
    LongOp forwards = n -> n;
    LongOp backwards = n -> n;
    for (int i = 0; i < 50_000; i++) {
      all = all.and(BIG);
      any = HUGE.or(any);
      mixed = BIG.and(mixed).or(HUGE).negate();
      negated = negated.negate();
      forwards = forwards.andThen(n -> n + 1);
      backwards = backwards.compose(n -> n + 1);
    }
    for (LongPred chain : List.of(all, any, mixed, negated)) {
      assertThat(chain.test(50)).isTrue();
      assertThat(chain.explain(50).holds()).isTrue();
      assertThat(chain.toString()).contains("big");
    }
    assertThat(all.test(1) || any.test(1)).isFalse();
    assertThat(forwards.apply(0)).isEqualTo(50_000L);
    assertThat(backwards.apply(0)).isEqualTo(50_000L);
  }

  @Test
  void shortChainsAllocateNothing() throws ReflectiveOperationException {
    LongPredicate jdk = n -> n > 0;
    LongPred rule =
        BIG.and(HUGE.negate().or(jdk)).and(n -> n > 5).and(BIG.negate().negate());
    LongOp op = TWICE.andThen(n -> n + 1).compose(TWICE);
    LongFn<String> text = op.andThenTo(n -> "");
    long bytes = Allocations.perCall(
        n -> rule.test(n) && op.apply(n) > 0 && text.apply(n).isEmpty());
    assertThat(bytes).isEqualTo(0);
  }
}
