package app;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.memo.Memo;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;

final class Main {
  static void run() {
    assertThat(SquaresFn.square(3)).isEqualTo(Squares.NINE);
    assertThat(calls(() -> MathsFn.fib(90))).isEqualTo(91);
    assertThat(calls(() -> MathsFn.fib().apply(90))).isEqualTo(0);
    MathsFn.fibCache().invalidate(90);
    assertThat(calls(() -> MathsFn.fib(90))).isEqualTo(1);

    assertThat(calls(() -> MathsFn.isMultiple(3).test(6))).isEqualTo(1);
    assertThat(calls(() -> List.of(MathsFn.isNotMultiple(6, 3), MathsFn.divides(3, 6), MathsFn.doesNotDivide(6).test(3)))).isEqualTo(0);
    assertThat(calls(() -> MathsFn.shout().apply('a') + MathsFn.upper('a'))).isEqualTo(1);
    assertThat(calls(() -> MathsFn.isOneOf("a", "b").test("a") & MathsFn.isOneOf("a", new String[] {"a", "b"}))).isEqualTo(1);

    int nan = MathsFn.all(true, (byte) 1, (short) 1, 'c', 1, 1, Float.NaN, 0.0);
    assertThat(MathsFn.all(true, (byte) 1, (short) 1, 'c', 1, 1, Float.NaN, 0.0)).isEqualTo(nan);
    assertThat(MathsFn.all(true, (byte) 1, (short) 1, 'c', 1, 1, Float.NaN, -0.0)).isNotEqualTo(nan);
    int[][] nested = {{1}};
    int first = MathsFn.deep(nested, 2);
    nested[0][0] = 9;
    assertThat(MathsFn.deep(new int[][] {{1}}, 2)).isEqualTo(first);
    assertThat(MathsFn.deep(nested, 2)).isNotEqualTo(first);
    assertThat(MathsFn.traced("a", "id")).isEqualTo(MathsFn.traced("b", "id"));
    MathsFn.tracedCache().invalidate("id");
    assertThat(MathsFn.tracedCache().size()).isEqualTo(0);
    assertThat(calls(() -> MathsFn.once() + MathsFn.once())).isEqualTo(1);
    MathsFn.onceCache().invalidate();
    assertThat(calls(MathsFn::once)).isEqualTo(1);

    assertThat(calls(() -> MathsFn.size("a") + MathsFn.size(1) + MathsFn.size(1))).isEqualTo(2);
    Memo sizes = MathsFn.sizeCache();
    assertThat(sizes.size()).isEqualTo(2);
    assertThat(sizes.stats().hits()).isEqualTo(1);
    MathsFn.sizeCache().invalidate(1);
    assertThat(calls(() -> MathsFn.size("a") + MathsFn.size(1))).isEqualTo(1);
    // So many keys that some are not in the first slot tried: each look-up counts a hit once.
    long hitsBefore = sizes.stats().hits();
    long[] scattered = new Random(1).longs(5_000).toArray();
    assertThat(calls(() -> LongStream.of(scattered).map(MathsFn::size).sum())).isEqualTo(5_000);
    assertThat(calls(() -> LongStream.of(scattered).map(MathsFn::size).sum())).isEqualTo(0);
    assertThat(sizes.stats().hits()).isEqualTo(hitsBefore + 5_000);
    assertThat(calls(() -> MathsFn.nothing(1) + MathsFn.nothing(1))).isEqualTo(2);
    assertThat(MathsFn.holdsLock(1)).isTrue();
    assertThat(MathsFn.count(List.of(1), List.of(2))).isEqualTo(MathsFn.count(List.of(1), List.of(2)));
    MathsFn.countCache().invalidate(List.of(1), List.of(2));
    assertThat(MathsFn.countCache().size()).isEqualTo(0);
    assertThat(MathsFn.largest(List.of("a", "b"))).isEqualTo("b");
    IOException failure = new IOException();
    assertThat(assertThrows(IOException.class, () -> MathsFn.fail(failure))).isSameInstanceAs(failure);

    assertThat(calls(() -> BoxFn.label(new Box<>("a", 1), "#") + BoxFn.label("#").apply(new Box<>("a", 1)))).isEqualTo(1);
    assertThat(BoxFn.label(new Box<>("b", 1), "#")).isEqualTo("#b");
    BoxFn.labelCache().invalidate(new Box<>("a", 1), "#");
    assertThat(BoxFn.labelCache().size()).isEqualTo(1);
    assertThat(BoxFn.side(new Box<>("a", 4))).isEqualTo(4);
    assertThat(BoxFn.holdsLock(new Box<>("a", 4))).isTrue();
    assertThat(PlanetFn.weight(Planet.EARTH, 2) + PlanetFn.weight(Planet.MARS, 2)).isEqualTo(6);
  }

  private static int calls(Supplier<?> work) {
    int before = Maths.calls;
    work.get();
    return Maths.calls - before;
  }
}
