package dev.curryleaf.toolkit.control;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.toolkit.collection.FoldsFn.fold;
import static dev.curryleaf.toolkit.collection.PairFn.spread;
import static dev.curryleaf.toolkit.control.CallsFn.applyEach;
import static dev.curryleaf.toolkit.control.ConditionsFn.doesNotHaveProperty;
import static dev.curryleaf.toolkit.control.ConditionsFn.isFalse;
import static dev.curryleaf.toolkit.control.ConditionsFn.isNotInstanceOf;
import static dev.curryleaf.toolkit.control.IterationsFn.successors;
import static dev.curryleaf.toolkit.control.RecursionsFn.fix;
import static dev.curryleaf.toolkit.control.ResultFn.isFailure;
import static dev.curryleaf.toolkit.number.ArithmeticFn.times;

import dev.curryleaf.function.Fn1;
import dev.curryleaf.function.Fn2;
import dev.curryleaf.function.Fns;
import dev.curryleaf.toolkit.collection.Pair;
import dev.curryleaf.toolkit.collection.SequencesFn;
import dev.curryleaf.toolkit.number.Arithmetic;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ControlFormsTest {
  @Test
  void theCurriedFixIsTheFixedPointCombinator() {
    Fn1<Integer, Integer> factorial = fix((self, n) -> n == 0 ? 1 : n * self.apply(n - 1));
    assertThat(Stream.of(0, 5).map(factorial).toList()).isEqualTo(List.of(1, 120));
    assertThat(successors(3, times(2)).apply(1)).isEqualTo(List.of(2, 4, 8));
  }

  @Test
  void conditionsAreNegated() {
    assertThat(Stream.of(true, false).filter(isFalse()).toList()).containsExactly(false);
    assertThat(Stream.of(1, "a", null).filter(isNotInstanceOf(Number.class)).toList())
        .containsExactly("a", null);
    assertThat(
            Stream.of("a", "bb").filter(doesNotHaveProperty(String::length, 1)).toList())
        .containsExactly("bb");
    assertThat(Stream.of("1", "x")
            .map(text -> Result.attempt(() -> Integer.valueOf(text)))
            .filter(isFailure())
            .count())
        .isEqualTo(1);
  }

  @Test
  void eachFunctionCanTakeItsOwnShareOfTheArguments() {
    Fn1<Iterable<? extends Integer>, Integer> sum = fold(0, Integer::sum);
    Fn1<List<Integer>, List<Integer>> sums = applyEach(List.of(
        SequencesFn.<Integer>slice(0, 2).andThen(sum),
        SequencesFn.<Integer>slice(-1, Integer.MAX_VALUE).andThen(sum),
        SequencesFn.<Integer>filterIndexed((n, index) -> index != 1).andThen(sum)));
    assertThat(sums.apply(List.of(1, 10, 100))).isEqualTo(List.of(11, 100, 101));
    assertThat(Stream.of(new Pair<>("ab", 2)).map(spread(String::repeat)).toList())
        .containsExactly("abab");
  }

  @Test
  void aMemoizedGcdIsComputedOnce() {
    AtomicInteger calls = new AtomicInteger();
    Fn2<Integer, Integer, Integer> gcd = Fns.memoize((Integer a, Integer b) -> {
      calls.incrementAndGet();
      return Arithmetic.gcd(a, b);
    });
    assertThat(List.of(gcd.apply(3, 9), gcd.apply(3, 9), calls.get())).isEqualTo(List.of(3, 3, 1));
  }
}
