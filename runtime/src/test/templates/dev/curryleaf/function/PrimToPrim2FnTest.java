package dev.curryleaf.function;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Prim2Predicate;
import java.util.stream.PrimStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class PrimToPrim2FnTest {
  private static final PrimBox ONE = box(1);
  private static final PrimToPrim2Fn NEXT = n -> convert(n + 1);

  private static PrimBox box(Number n) {
    return n.primValue();
  }

  private static prim3 third(Number n) {
    return n.prim3Value();
  }

  private static prim2 convert(Number n) {
    return n.prim2Value();
  }

  @Test
  void fitsPrimitiveAndBoxedStreams() {
    assertThat(PrimStream.of(1).mapToPrim2(NEXT).sum()).isEqualTo(convert(2));
    assertThat(Stream.of(ONE).mapToPrim2(NEXT).sum()).isEqualTo(convert(2));
    assertThat(Stream.of(ONE).map(NEXT).toList()).containsExactly(convert(2));
    assertThat(NEXT.apply(1)).isEqualTo(convert(2));
    PrimOp twice = n -> n * 2;
    assertThat(twice.andThen(NEXT).apply(ONE)).isEqualTo(convert(3));
  }

  @Test
  void composingKeepsBothEndsPrimitive() {
    PrimToPrim2Fn before = NEXT.composePrim(n -> n * 2);
    PrimToPrim2Fn after = NEXT.andThenToPrim2(n -> n * 2);
    PrimOp back = NEXT.andThenToPrim(n -> box(n * 2));
    PrimToPrim3Fn onwards = NEXT.andThenToPrim3(n -> third(n * 2));
    assertThat(before.apply(2)).isEqualTo(convert(5));
    assertThat(after.apply(2)).isEqualTo(convert(6));
    assertThat(back.apply(2)).isEqualTo(box(6));
    assertThat(onwards.apply(2)).isEqualTo(third(6));

    Function<Object, String> boxed = Object::toString;
    for (PrimFn<String> text :
        List.<PrimFn<String>>of(NEXT.andThenTo(n -> "" + n), NEXT.andThenTo(boxed))) {
      assertThat(text.apply(2)).isEqualTo("" + convert(3));
    }
  }

  @Test
  void satisfiesGivesAPrimitivePredicate() {
    Prim2Predicate primitive = n -> n > 2;
    Predicate<Number> boxed = n -> n.intValue() > 2;
    for (PrimPred test :
        List.of(NEXT.satisfies(n -> n > 2), NEXT.satisfies(primitive), NEXT.satisfies(boxed))) {
      assertThat(PrimStream.of(1, 2).filter(test).boxed().toList()).containsExactly(box(2));
    }
  }

  @Test
  void memoizedComputesOnce() {
    AtomicInteger calls = new AtomicInteger();
    PrimToPrim2Fn counted = PrimToPrim2Fn.memoized(n -> calls.incrementAndGet());
    assertThat(PrimStream.of(7, 8, 7).mapToPrim2(counted).sum()).isEqualTo(convert(1 + 2 + 1));
  }

  @Test
  void theCheckedFormPassesResultsAndFailuresOn() throws IOException {
    CheckedPrimToPrim2Fn<IOException> positive = n -> {
      if (n <= 0) {
        throw new IOException("not positive");
      }
      return convert(n);
    };
    assertThat(positive.apply(1)).isEqualTo(convert(1));
    assertThat(positive.apply(ONE)).isEqualTo(convert(1));
    assertThat(positive.unchecked().apply(1)).isEqualTo(convert(1));
    CheckedPrimFn<String, IOException> text =
        positive.andThen(n -> "#" + n).andThen(Fns.identity());
    assertThat(text.apply(1)).isEqualTo("#" + convert(1));
    assertThat(positive.andThen(Fns.identity()).apply(1)).isEqualTo(convert(1));
    assertThat(positive.satisfies(n -> n > 1).test(2)).isTrue();
    assertThrows(IOException.class, () -> text.apply(0));
    assertThrows(UncheckedIOException.class, () -> positive.unchecked().apply(0));
  }
}
