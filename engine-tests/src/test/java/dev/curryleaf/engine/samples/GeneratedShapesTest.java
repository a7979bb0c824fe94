package dev.curryleaf.engine.samples;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.memo.MemoStats;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Each shape of generated code works from outside the engine's package. */
class GeneratedShapesTest {
  @Test
  void recursionComputesEachKeyOnce() {
    MathsFn.fibCache().clear();
    int before = Maths.CALLS.get();
    assertThat(MathsFn.fib(90)).isEqualTo(2880067194370816120L);
    assertThat(Maths.CALLS.get() - before).isEqualTo(91);
    MathsFn.fibCache().invalidate(90);
    assertThat(MathsFn.fibCache().size()).isEqualTo(90);
    assertThat(MathsFn.fib(90)).isEqualTo(2880067194370816120L);
    assertThat(Maths.CALLS.get() - before).isEqualTo(92);
  }

  @Test
  void primitivesAndVarargsAreKeys() {
    long[] rest = {1, 2};
    int first = MathsFn.ticket(Float.NaN, true, 'm', rest);
    rest[0] = 9;
    assertThat(MathsFn.ticket(Float.NaN, true, 'm', 1, 2)).isEqualTo(first);
    assertThat(MathsFn.ticket(Float.NaN, true, 'm', rest)).isNotEqualTo(first);
    assertThat(MathsFn.ticket(Float.NaN, false, 'm', 1, 2)).isNotEqualTo(first);
    assertThat(MathsFn.ticket(0f, true, 'm')).isNotEqualTo(MathsFn.ticket(-0f, true, 'm'));
  }

  @Test
  void genericMethodIgnoresWhatIsNotKey() {
    int before = Maths.CALLS.get();
    assertThat(MathsFn.largest(List.of("a", "c"), "one")).isEqualTo("c");
    assertThat(MathsFn.largest(new ArrayList<>(List.of("a", "c")), "two")).isEqualTo("c");
    assertThat(Maths.CALLS.get() - before).isEqualTo(1);
  }

  @Test
  void methodWithoutKeyHasOneResult() {
    String first = MathsFn.banner();
    assertThat(first).endsWith("locked: true");
    assertThat(MathsFn.banner()).isSameInstanceAs(first);
    assertThat(MathsFn.bannerCache().size()).isEqualTo(1);
    MathsFn.bannerCache().invalidate();
    assertThat(MathsFn.banner()).isNotEqualTo(first);
  }

  @Test
  void receiverIsPartOfTheKey() {
    assertThat(BoxFn.label(new Box(2, 3))).isSameInstanceAs(BoxFn.label(new Box(2, 3)));
    assertThat(BoxFn.label(new Box(3, 2))).isEqualTo("3 by 2");
  }

  @Test
  void resultFromTheSuperclassConstructorIsKept() {
    var prices = new MemoizedPrices(10);
    assertThat(prices.unit("first", 1)).isEqualTo(50);
    assertThat(prices.calls).isEqualTo(1);
  }

  @Test
  void overloadsShareAHandle() throws Exception {
    var prices = new MemoizedPrices(10);
    assertThat(prices.unit(7)).isSameInstanceAs(prices.unit(7));
    assertThat(prices.unitCache().size()).isEqualTo(2);
    prices.unitCache().invalidate(7);
    assertThat(prices.unitCache().size()).isEqualTo(1);
    prices.unitCache().invalidate("first", 1);
    assertThat(prices.unitCache().size()).isEqualTo(0);
    assertThat(prices.unitCache().stats()).isEqualTo(new MemoStats(0, 1, 0));
  }

  @Test
  void statsThatAreOffNameTheAttribute() {
    assertThat(
            assertThrows(IllegalStateException.class, () -> MathsFn.fibCache().stats()))
        .hasMessageThat()
        .containsMatch("Maths.fib\\(int\\).*stats = true");
  }

  @Test
  void eachCallerGetsItsOwnFuture() {
    var prices = new MemoizedPrices(10);
    prices.quote("a").obtrudeValue("spoiled");
    assertThat(prices.quote("a").join()).isEqualTo("a at 10");
    assertThat(prices.calls).isEqualTo(2);
  }

  @Test
  void cloneHasItsOwnCache() throws Exception {
    var prices = new MemoizedPrices(10);
    Prices clone = prices.clone();
    clone.rate = 1;
    assertThat(clone.unit("first", 1)).isEqualTo(5);
    assertThat(prices.unit("first", 1)).isEqualTo(50);
  }

  @Test
  void cacheIsNotSerialized() throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(new MemoizedPrices(10));
    }
    var copy = (MemoizedPrices)
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(copy.unitCache().size()).isEqualTo(0);
    assertThat(copy.unit("first", 1) + copy.unit("first", 1)).isEqualTo(100);
    assertThat(copy.calls).isEqualTo(2);
  }

  @Test
  void wrapperKeepsNullsInItsStore() {
    var calls = new AtomicInteger();
    Directory directory =
        MemoizedDirectory.wrap(name -> calls.incrementAndGet() > 1 ? "again" : null);
    assertThat(directory.find(null)).isNull();
    assertThat(directory.find(null)).isNull();
  }

  @Test
  void floatingPointComparesAsDoubleEqualsDoes() {
    var triple = new MemoizedTriples();
    assertThat(triple.get(0, Double.NaN, "")).isEqualTo(1);
    assertThat(triple.get(0, Double.longBitsToDouble(0x7FF8000000000001L), "")).isEqualTo(1);
    assertThat(triple.get(0, 0.0, "")).isEqualTo(2);
    assertThat(triple.get(0, -0.0, "")).isEqualTo(3);
  }
}
