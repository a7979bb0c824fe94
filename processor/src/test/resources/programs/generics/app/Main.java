package app;

import static com.google.common.truth.Truth.assertThat;

import dev.curryleaf.function.Pred;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

final class Main {
  static void run() {
    assertThat(GenericFn.map((String s) -> s.length()).apply(List.of("ab"))).containsExactly(2);
    assertThat(GenericFn.<String>take(1).apply(List.of("a", "b"))).containsExactly("a");

    Pred<List<?>> isEmpty = GenericFn.isEmpty();
    Pred<Map<?, ? extends Number>> isBare = GenericFn.isBare();
    Pred<Number> isPositive = GenericFn.isPositive();
    Pred<Object[]> isLong = GenericFn.isLong();
    Pred<List<?>> acceptsAny = GenericFn.acceptsAny();
    assertThat(isEmpty.negate().test(List.of(1))).isTrue();
    assertThat(isBare.test(Map.of("a", 1))).isFalse();
    assertThat(isPositive.test(2.5)).isTrue();
    assertThat(isLong.test(new String[2])).isTrue();
    assertThat(acceptsAny.test(List.of())).isTrue();
    assertThat(Stream.of(List.of(List.of("a"))).filter(GenericFn.isFlat()).count()).isEqualTo(1);
    assertThat(GenericFn.doesNotExceed(3).test(2)).isTrue();
    assertThat(GenericFn.<Double>isWhole().test(2.0)).isTrue();
    assertThat(GenericFn.count(1).apply(List.of(1))).isEqualTo(2);

    Out<String> out = OutFn.<String>create().apply("o");
    Pred<Out<?>> isSet = OutFn.isSet();
    assertThat(isSet.test(out)).isTrue();
    assertThat(OutFn.<String, Integer>fold(String::length).apply(out)).isEqualTo(1);
    assertThat(OutFn.pair(1).apply(out)).containsExactly("o", 1).inOrder();
    Out<String>.In<Integer> in = Out_InFn.<String, Integer>create(1).apply(out);
    assertThat(Out_InFn.join("a", 2).apply(in)).isEqualTo("o1a2");
    assertThat(Out_InFn.isFull().test(in)).isTrue();
    assertThat(Out_NodeFn.isNotLeaf().negate().test(new Out.Leaf())).isTrue();
  }
}
