package app;

import static com.google.common.truth.Truth.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

final class Main {
  static void run() throws Exception {
    MemoizedPrices prices = new MemoizedPrices(1);
    assertThat(prices.name(7L)).isEqualTo("#7");
    assertThat(prices.calls).isEqualTo(1);
    prices.nameCache().invalidate(7L);
    assertThat(prices.nameCache().size()).isEqualTo(0);
    assertThat(PricesFn.fib(40).apply(prices)).isEqualTo(102334155L);
    assertThat(prices.calls).isEqualTo(42);
    assertThat(prices.twiceGuarded()).isEqualTo(86);
    assertThat(prices.replaced(1)).isNotEqualTo(prices.replaced(1));
    assertThat(prices.holdsLock()).isTrue();
    assertThat(prices.spare()).isNull();
    assertThat(new MemoizedPrices("other", List.of(1)).fibCache().size()).isEqualTo(0);

    AtomicLong now = new AtomicLong();
    prices.boundedCache().useClock(now::get);
    prices.briefCache().useClock(now::get);
    int brief = prices.brief();
    now.set(1499);
    assertThat(prices.brief()).isEqualTo(brief);
    now.set(1501);
    assertThat(prices.brief()).isNotEqualTo(brief);
    IntStream.range(0, 9).forEach(prices::bounded);
    assertThat(prices.boundedCache().size()).isEqualTo(2);
    int used = prices.bounded(20);
    now.addAndGet(TimeUnit.MINUTES.toNanos(61));
    assertThat(prices.bounded(20)).isNotEqualTo(used);

    prices.later("a").toCompletableFuture().cancel(true);
    prices.pending.complete("done");
    assertThat(prices.later("a").toCompletableFuture().get()).isEqualTo("done");

    assertThat(((MemoizedPrices) prices.clone()).fibCache().size()).isEqualTo(0);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(prices);
    }
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      MemoizedPrices copy = (MemoizedPrices) in.readObject();
      assertThat(copy.fibCache().size()).isEqualTo(0);
      assertThat(copy.fib(10)).isEqualTo(55);
    }

    var original = Prices.class.getDeclaredConstructor(int.class);
    var repeated = MemoizedPrices.class.getDeclaredConstructor(int.class);
    assertThat(repeated.getAnnotations()).isEqualTo(original.getAnnotations());
    assertThat(repeated.getParameterAnnotations()).isEqualTo(original.getParameterAnnotations());

    Plain plain = new MemoizedPlain();
    assertThat(plain.name("first")).isEqualTo("#first");
    assertThat(plain.calls).isEqualTo(1);

    MemoizedShape<Integer> square = new MemoizedShape<>() {
      @Override Integer side() { return 3; }
    };
    assertThat(square.area(2)).isEqualTo(6.0);
    square.areaCache().invalidate(2);
    assertThat(square.areaCache().size()).isEqualTo(0);
    assertThat(new MemoizedShape_Corner<>(square).length(0)).isEqualTo(3);
  }
}
