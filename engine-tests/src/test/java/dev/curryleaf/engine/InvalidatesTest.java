package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.Invalidates;
import dev.curryleaf.Memoized;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Pause;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code @Invalidates}: promise 5 holds from when the changing method has succeeded. */
@SuppressWarnings("FutureReturnValueIgnored") // Some calls are there for their effect on the cache.
class InvalidatesTest {
  static class Prices {
    int source;
    Runnable whileReading = () -> {};

    @Memoized
    int price(String shop, int item) {
      int read = source;
      whileReading.run();
      return read;
    }

    @Memoized
    int total(String shop) {
      return source;
    }

    @Invalidates("price")
    @Invalidates("total")
    void change(int item, String shop, Runnable work) {
      work.run();
      source++;
    }

    @Invalidates("price")
    void close(String shop) {
      source++;
    }

    @Invalidates(value = "price", all = true)
    void reload() {
      source++;
    }

    @Invalidates("price")
    CompletableFuture<String> changeLater(String shop, int item, CompletableFuture<String> write) {
      return write;
    }

    @Memoized
    int basket(List<String> items, int[] counts) {
      return source;
    }

    @Invalidates("basket")
    void checkOut(List<String> items, int[] counts) {
      source++;
      items.clear();
      counts[0] = 0;
    }

    @Invalidates("basket")
    CompletableFuture<String> orderLater(List<String> items, CompletableFuture<String> write) {
      return write;
    }
  }

  interface Directory {
    @Memoized
    String email(String name);

    @Invalidates("email")
    default void rename(String name) {}
  }

  private final MemoizedInvalidatesTest_Prices prices = new MemoizedInvalidatesTest_Prices();

  private List<Integer> allPrices() {
    return List.of(prices.price("a", 1), prices.price("a", 2), prices.price("b", 1));
  }

  @Test
  void parametersSelectOneResultSomeOrAll() {
    assertThat(allPrices()).containsExactly(0, 0, 0);
    assertThat(prices.total("a") + prices.total("b")).isEqualTo(0);
    prices.change(1, "a", () -> {});
    assertThat(allPrices()).containsExactly(1, 0, 0).inOrder();
    assertThat(List.of(prices.total("a"), prices.total("b")))
        .containsExactly(1, 0)
        .inOrder();
    prices.close("a");
    assertThat(allPrices()).containsExactly(2, 2, 0).inOrder();
    prices.close(null);
    assertThat(allPrices()).containsExactly(2, 2, 0).inOrder();
    prices.reload();
    assertThat(allPrices()).containsExactly(4, 4, 4);
  }

  @Test
  void methodThatThrowsInvalidatesNothing() {
    prices.price("a", 1);
    assertThrows(
        NumberFormatException.class, () -> prices.change(1, "a", () -> Integer.parseInt("x")));
    assertThat(prices.priceCache().size()).isEqualTo(1);
  }

  @Test
  void resultComputedDuringTheChangeGoesToo() {
    prices.change(1, "a", () -> prices.price("a", 1));
    assertThat(prices.price("a", 1)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"one", "some", "all"})
  void computationUnderWayIsNotKept(String selected) throws Exception {
    Pause pause = new Pause();
    prices.whileReading = pause::here;
    Caller old = pause.start(() -> prices.price("a", 1));
    switch (selected) {
      case "one" -> prices.change(1, "a", () -> {});
      case "some" -> prices.close("a");
      default -> prices.reload();
    }
    pause.release();
    assertThat(old.result()).isEqualTo(0);
    assertThat(prices.price("a", 1)).isEqualTo(1);
  }

  @Test
  void resultGoesWhenTheFutureCompletesAndBeforeItsCallerHears() {
    var write = new CompletableFuture<String>();
    var after = prices.changeLater("a", 1, write).thenApply(done -> prices.price("a", 1));
    assertThat(prices.price("a", 1)).isEqualTo(0);
    prices.source = 1;
    write.complete("written");
    assertThat(after.getNow(null)).isEqualTo(1);
  }

  @Test
  void futureThatFailsInvalidatesNothing() {
    prices.price("a", 1);
    assertThat(
            prices.changeLater("a", 1, failedFuture(new IOException())).isCompletedExceptionally())
        .isTrue();
    assertThat(prices.priceCache().size()).isEqualTo(1);
  }

  @Test
  void writeThatSucceedsAfterItsCallerGaveUpStillInvalidates() {
    prices.price("a", 1);
    var write = new CompletableFuture<String>();
    prices.changeLater("a", 1, write).completeExceptionally(new TimeoutException());
    prices.source = 1;
    write.complete("written");
    assertThat(prices.price("a", 1)).isEqualTo(1);
  }

  @Test
  void keyIsTheArgumentsAsTheyWerePassed() {
    List<String> items = new ArrayList<>(List.of("tea"));
    prices.basket(items, new int[] {2});
    prices.checkOut(items, new int[] {2});
    assertThat(prices.basket(List.of("tea"), new int[] {2})).isEqualTo(1);

    items.add("tea");
    var write = new CompletableFuture<String>();
    prices.orderLater(items, write);
    items.clear();
    write.complete("written");
    assertThat(prices.basketCache().size()).isEqualTo(0);
  }

  @Test
  void wrapperInvalidatesItsOwnCacheOnly() {
    var one = MemoizedInvalidatesTest_Directory.wrap(name -> name);
    var other = MemoizedInvalidatesTest_Directory.wrap(name -> name);
    assertThat(one.email("ada")).isEqualTo(other.email("ada"));
    one.rename("ada");
    assertThat(one.emailCache().peek("ada")).isEmpty();
    assertThat(other.emailCache().peek("ada")).hasValue("ada");
  }
}
