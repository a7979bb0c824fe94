package app;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

final class Main {
  static void run() {
    var base = OpsFn.volume().apply(2);
    assertThat(base.apply(3).apply(4)).isEqualTo(24.0);
    assertThat(base.apply(5).apply(1)).isEqualTo(10.0);
    assertThat(DoubleStream.of(1).map(OpsFn.volume(2, 3)).sum()).isEqualTo(6.0);
    assertThat(Stream.of("ab").mapToInt(OpsFn.indexOf('b')).sum()).isEqualTo(1);
    assertThat(LongStream.of(3).mapToDouble(OpsFn.half()).sum()).isEqualTo(1.5);
    List<Integer> seen = new ArrayList<>();
    IntStream.of(1).forEach(OpsFn.addTo(seen));
    List.of(2).forEach(OpsFn.addTo(seen));
    assertThat(seen).containsExactly(1, 2).inOrder();
    assertThat(OpsFn.maybe().apply("")).isNull();
    assertThat(OpsFn.all(true).apply((byte) 1).apply((short) 2).apply('c').apply(3f)).isEqualTo("true12c3.0");
    assertThat(OpsFn.next().apply('a')).isEqualTo('b');
    assertThat(OpsFn.ofChar().apply('a')).isEqualTo("char");

    assertThat(OpsFn.pow(2).apply(3L)).isEqualTo(8L);
    assertThat(OpsFn.powFlipped(2).apply(3L)).isEqualTo(9L);
    assertThat(OpsFn.powFlipped(2, 3)).isEqualTo(9L);
    assertThat(OpsFn.glueFlipped(1).apply("x")).isEqualTo("x1");

    Money five = MoneyFn.create(5).apply("EUR");
    assertThat(MoneyFn.createFlipped("EUR").apply(5)).isEqualTo(five);
    assertThat(MoneyFn.minus(new Money(2, "EUR")).apply(five).cents()).isEqualTo(3);
    assertThat(MoneyFn.minusFlipped(new Money(2, "EUR")).apply(five).cents()).isEqualTo(-3);
    assertThat(MoneyFn.label(five).apply("!")).isEqualTo("5 EUR!");
    assertThat(MoneyFn.plus().apply(1).apply(five)).isEqualTo(6);

    assertThat(ShapesFn.scaled(3).apply(factor -> factor * 7)).isEqualTo(21);
    assertThat(ShapesFn.twice().apply(factor -> factor * 7)).isEqualTo(14);
    assertThat(ShapesFn.sum(1).apply(2)).isEqualTo(3);
    assertThat(Shapes_UnitFn.size().apply(Shapes.Unit.CM)).isEqualTo(10);
    assertThat(Rooms.floors().apply(9)).isEqualTo(3);
    assertThat(Shapes_House_RoomFn.create(4).apply(new Shapes.House()).address).isEqualTo("High St 4");
  }
}
