package app;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.function.IntPred;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

final class Main {
  static void run() {
    IntPred isLeap = ChecksFn.isDivisibleBy(4).and(ChecksFn.isNotDivisibleBy(100).or(ChecksFn.isDivisibleBy(400)));
    assertThat(IntStream.range(1895, 1905).filter(isLeap).boxed().toList()).containsExactly(1896, 1904);
    assertThat(Stream.of(1900, 2000).filter(isLeap).toList()).containsExactly(2000);
    assertThat(isLeap.explain(1900).reasons()).containsExactly("isNotDivisibleBy(100)", "isDivisibleBy(400)");
    assertThat(ChecksFn.isNotDivisibleBy(1997, 4)).isTrue();
    assertThat(ChecksFn.isNotDivisibleBy().apply(4).toString()).isEqualTo("isNotDivisibleBy(4)");
    assertThat(ChecksFn.divides(6).test(3)).isTrue();
    assertThat(ChecksFn.doesNotDivide().apply(6).test(4)).isTrue();
    assertThat(ChecksFn.doesNotDivide(4, 6)).isTrue();

    assertThat(LongStream.of(1, 2).filter(ChecksFn.isOdd()).sum()).isEqualTo(1);
    assertThat(ChecksFn.isEven().negate().toString()).isEqualTo("not isEven");
    assertThat(ChecksFn.isNotVowel().test('x')).isTrue();
    assertThat(ChecksFn.isNotShort().test("long")).isTrue();
    assertThat(ChecksFn.isIn(new String[] {"a", "b"}).toString()).isEqualTo("isIn([\"a\", \"b\"])");
    assertThat(ChecksFn.notNotNull().test(null)).isTrue();
    assertThat(ChecksFn.isNear(1, 0.5).test(1.25)).isTrue();
    assertThat(ChecksFn.isNotKnown("x")).isFalse();
    assertThat(assertThrows(NullPointerException.class, () -> ChecksFn.isKnown().test("")))
        .hasMessageThat()
        .isEqualTo("isKnown returned null");

    User away = new User("Bo", false, true);
    assertThat(UserFn.notOnline().test(away)).isTrue();
    assertThat(UserFn.active().test(away)).isFalse();
    assertThat(UserFn.doesNotHaveName(away, "Bo")).isFalse();
    assertThat(UserFn.hasName("Bo").toString()).isEqualTo("hasName(\"Bo\")");
  }
}
