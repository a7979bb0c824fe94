package app;

import static app.WordsFn.*;
import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.function.*;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Both compilers must pick the same overloads for generated forms, lambdas and references. */
final class Main {
  static void run() throws IOException {
    ordinary();
    checked();
    equality();
  }

  private static void equality() {
    List<Object> these = distinctPredicates();
    List<Object> those = distinctPredicates();
    for (int i = 0; i < these.size(); i++) {
      assertThat(these.indexOf(those.get(i))).isEqualTo(i);
      assertThat(those.get(i).hashCode()).isEqualTo(these.get(i).hashCode());
      assertThat(these.get(i).equals(null)).isFalse();
    }
  }

  private static List<Object> distinctPredicates() {
    return List.of(
        isOneOf("a", "b"), isOneOf("b", "a"), isOneOf("a", null), isNotOneOf("a", "b"), WordsFn.<String>isOneOf(),
        isNear(1.0, 2.0, 3.0), isNear(Double.NaN, 2.0, 3.0), isNear(1.0, 2.0, 4.0),
        isRow(new int[][] {{1}}), isRow(new int[][] {{2}}), isRow(null), isLongerThan(1));
  }

  private static void ordinary() {
    for (IntPred isFourth : List.of(
        remainder(4).satisfies(isZero()),
        remainder(4).satisfies(isSame(0)),
        remainder(4).satisfies(n -> n == 0),
        remainder(4).satisfies(Words::isZero),
        isZero().composeInt(remainder(4)))) {
      assertThat(IntStream.range(1, 9).filter(isFourth).sum()).isEqualTo(12);
    }
    ToIntFn<String> parity = length().andThenToInt(remainder(2));
    assertThat(parity.satisfies(IntPred.not(isZero())).explain("ab").reasons()).containsExactly("not isZero");

    String first = Piped.of(List.of("a", "b", "c")).then(take(2)).then(take(1)).get().get(0);
    assertThat(Piped.of(first).test(isSame("a"))).isTrue();
  }

  private static void checked() throws IOException {
    CheckedPred<String, IOException> rule =
        exists().and(isLongerThan(1)).or(isSame("b")).and(doesNotExist().negate().or(Words::exists).or(s -> true));
    assertThat(List.of(rule.test("a"), rule.test("ab"), rule.test("b"))).containsExactly(false, true, true).inOrder();
    assertThrows(IOException.class, () -> rule.test(""));

    CheckedIntPred<IOException> ids = isOpen().negate().and(isNotZero()).or(isOpen().and(n -> n > 5)).or(Words::isZero);
    assertThat(IntStream.range(1, 7).filter(ids.unchecked()).sum()).isEqualTo(1 + 2 + 6);

    CheckedFn1<String, Integer, IOException> size = read("a").andThen(read("b")).andThen(String::strip).andThen(length());
    assertThat(Piped.of("c").thenChecked(size).get()).isEqualTo("b/a/c".length());

    CheckedIntOp<IOException> op = sizeOf().andThen(n -> n * 2).andThen(sizeOf()).andThen(remainder(4));
    assertThat(op.andThenTo(n -> "#" + n).apply(2)).isEqualTo("#3");
    assertThat(op.satisfies(isZero()).test(2)).isFalse();
  }
}
