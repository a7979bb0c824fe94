package dev.curryleaf.function;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

final class FnsTest {
  private static final Fn2<String, Integer, String> PAIR = (a, b) -> a + "," + b;
  private static final Fn3<String, Integer, Long, String> TRIPLE =
      (a, b, c) -> a + "," + b + "," + c;

  private static UnaryOperator<String> append(String suffix) {
    return s -> s + suffix;
  }

  @Property(seed = "1", tries = 100)
  void curryingAgreesWithTheCall(@ForAll String a, @ForAll int b, @ForAll long c) {
    assertThat(List.of(
            PAIR.curry().apply(a).apply(b),
            Fns.curry(PAIR).apply(a).apply(b),
            Fns.uncurry(PAIR.curry()).apply(a, b),
            PAIR.bindFirst(a).apply(b),
            PAIR.bindLast(b).apply(a)))
        .isEqualTo(Collections.nCopies(5, PAIR.apply(a, b)));
    assertThat(List.of(
            Fns.curry(TRIPLE).apply(a).apply(b).apply(c),
            Fns.uncurry3(TRIPLE.curry()).apply(a, b, c),
            TRIPLE.bindFirst(a).apply(b, c),
            TRIPLE.bindLast(c).apply(a, b)))
        .isEqualTo(Collections.nCopies(4, TRIPLE.apply(a, b, c)));
  }

  @Property(seed = "2", tries = 100)
  void flippingExchangesAndTwiceRestores(@ForAll String a, @ForAll int b, @ForAll long c) {
    assertThat(PAIR.flip().apply(b, a)).isEqualTo(PAIR.apply(a, b));
    assertThat(Fns.flip(Fns.flip(PAIR)).apply(a, b)).isEqualTo(PAIR.apply(a, b));
    assertThat(TRIPLE.flip().apply(b, a, c)).isEqualTo(TRIPLE.apply(a, b, c));
    assertThat(TRIPLE.flip().flip().apply(a, b, c)).isEqualTo(TRIPLE.apply(a, b, c));
  }

  @Test
  void pipeGoesLeftToRightAndComposeRightToLeft() {
    assertThat(Fns.pipe(append("a"), append("b")).apply("")).isEqualTo("ab");
    assertThat(Fns.pipe(append("a"), append("b"), String::length).apply("")).isEqualTo(2);
    assertThat(Fns.pipe(append("a"), append("b"), append("c"), append("d")).apply(""))
        .isEqualTo("abcd");
    assertThat(Fns.compose(append("a"), append("b")).apply("")).isEqualTo("ba");
    assertThat(Fns.compose(append("a"), append("b"), append("c")).apply("")).isEqualTo("cba");
    assertThat(Fns.compose(append("a"), append("b"), append("c"), append("d")).apply(""))
        .isEqualTo("dcba");
    assertThat(Fns.pipe().apply("same")).isEqualTo("same");
    assertThat(Fns.compose().apply("same")).isEqualTo("same");
  }

  @Test
  void functionsOfEveryArityCompose() {
    assertThat(Fns.constant("ab").andThen(String::length).get()).isEqualTo(2);
    assertThat(Fns.<String>identity().andThen(append("a")).compose(append("b")).apply(""))
        .isEqualTo("ba");
    assertThat(PAIR.andThen(append("!")).apply("a", 1)).isEqualTo("a,1!");
    assertThat(Fns.pipe3(TRIPLE, append("!")).apply("a", 1, 2L)).isEqualTo("a,1,2!");
    assertThat(Fns.compose2(append("!"), PAIR).apply("a", 1)).isEqualTo("a,1!");
    assertThat(Fns.compose3(append("!"), TRIPLE).apply("a", 1, 2L)).isEqualTo("a,1,2!");
  }

  @Test
  void overloadedMethodReferencesAreNotAmbiguous() {
    Fn1<String, String> hex = Fns.pipe(Integer::parseInt, Integer::toHexString);
    Fn1<String, Integer> parsed =
        Fns.compose(Math::incrementExact, (String s) -> Integer.parseInt(s));
    assertThat(hex.apply("255")).isEqualTo("ff");
    assertThat(parsed.andThen(String::valueOf).apply("1")).isEqualTo("2");
  }

  @Test
  void applyTakesTheArgumentsFirst() {
    assertThat(Stream.of(append("a"), append("b")).map(Fns.apply("x")).toList())
        .containsExactly("xa", "xb")
        .inOrder();
    assertThat(Fns.apply("a", 1).apply(PAIR)).isEqualTo("a,1");
    assertThat(Fns.apply("a", 1, 2L).apply(TRIPLE)).isEqualTo("a,1,2");
  }

  @Test
  void longChainsKeepTheirOrderAndDoNotOverflow() {
    List<UnaryOperator<Integer>> steps = IntStream.range(0, 50_000)
        .<UnaryOperator<Integer>>mapToObj(i -> n -> n * 31 + i)
        .toList();
    int expected = IntStream.range(0, 50_000).reduce(0, (n, i) -> n * 31 + i);
    Fn1<Integer, Integer> piped = Fns.pipe(steps);
    assertThat(piped.apply(0)).isEqualTo(expected);
    assertThat(piped.toString()).isEqualTo("<lambda>");

    List<UnaryOperator<Integer>> reversed = new ArrayList<>(steps);
    Collections.reverse(reversed);
    assertThat(Fns.compose(reversed).apply(0)).isEqualTo(expected);
  }

  @Test
  void sinksRunInOrder() {
    List<String> seen = new ArrayList<>();
    Sink<String> add = seen::add;
    add.andThen(s -> seen.add(s + "!")).accept("a");
    assertThat(seen).containsExactly("a", "a!").inOrder();
  }

  @Test
  void nullFailsAtOnce() {
    List<Executable> calls = List.of(
        () -> Fns.pipe(append("a"), null),
        () -> Fns.compose(append("a"), null),
        () -> Fns.pipe((List<UnaryOperator<String>>) null),
        () -> Fns.flip(null),
        () -> Fns.uncurry(null),
        () -> Fns.uncurry3(null),
        () -> Fns.pipe2(null, append("a")),
        () -> PAIR.andThen(null),
        () -> TRIPLE.andThen(null),
        () -> Fns.constant(1).andThen(null));
    for (Executable call : calls) {
      assertThat(assertThrows(NullPointerException.class, call))
          .hasMessageThat()
          .matches("\\w+ is null");
    }
  }
}
