package dev.curryleaf.function;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

final class MemoizeTest {
  private final List<Object> calls = new ArrayList<>();

  private <T> T called(T result) {
    calls.add(result);
    return result;
  }

  @Test
  void eachArgumentIsComputedOnceNullIncluded() {
    Fn1<String, String> same = Fns.memoize((String s) -> called(s));
    for (String s : Arrays.asList("a", null, "a", null)) {
      assertThat(same.apply(s)).isEqualTo(s);
    }
    assertThat(calls).containsExactly("a", null).inOrder();
  }

  @Test
  void aFailureIsNotKept() {
    Fn1<String, Integer> parse = s -> Integer.parseInt(called(s));
    Fn1<String, Integer> cached = parse.memoize();
    assertThrows(NumberFormatException.class, () -> cached.apply("x"));
    assertThrows(NumberFormatException.class, () -> cached.apply("x"));
    assertThat(calls).hasSize(2);
  }

  @Test
  void aSupplierBecomesALazyValue() {
    Fn0<String> supplier = () -> called("a");
    Fn0<String> lazy = supplier.memoize();
    assertThat(calls).isEmpty();
    assertThat(lazy.get() + lazy.get()).isEqualTo("aa");
    assertThat(calls).hasSize(1);
  }

  @Test
  void severalArgumentsCompareByContentAndOrder() {
    Fn2<int[], String, String> two = (a, b) -> called(a[0] + b);
    Fn3<Integer, Integer, Integer, String> three = (a, b, c) -> called(a + "" + b + c);
    Fn2<int[], String, String> cachedTwo = two.memoize();
    Fn3<Integer, Integer, Integer, String> cachedThree = three.memoize();
    for (int i = 0; i < 2; i++) {
      assertThat(cachedTwo.apply(new int[] {1}, null)).isEqualTo("1null");
      assertThat(cachedThree.apply(1, 2, 3)).isEqualTo("123");
      assertThat(cachedThree.apply(1, 3, 2)).isEqualTo("132");
    }
    assertThat(calls).hasSize(3);
  }

  @Test
  void theFunctionGetsTheCallersOwnArray() {
    int[] array = {1};
    assertThat(Fns.memoize((int[] a, String b) -> a).apply(array, "")).isSameInstanceAs(array);
  }

  @Test
  void predicatesAreTestedOnceAndKeepTheirDescription() {
    Pred<String> empty = Pred.of("empty", (String s) -> called(s).isEmpty()).memoize();
    Pred2<String, String> same = (a, b) -> called(a).equals(b);
    Pred3<String, String, String> joined = (a, b, c) -> called(a + b).equals(c);
    Pred2<String, String> cachedSame = same.memoize();
    Pred3<String, String, String> cachedJoined = joined.memoize();
    for (int i = 0; i < 2; i++) {
      assertThat(empty.explain("a").reasons()).containsExactly("empty");
      assertThat(cachedSame.test("a", "b")).isFalse();
      assertThat(cachedJoined.test("a", "b", "ab")).isTrue();
    }
    assertThat(calls).hasSize(3);
  }
}
