package app;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.*;
import dev.curryleaf.memo.*;
import java.io.IOException;
import java.util.*;
import java.util.concurrent.*;

final class Main {
  static class Sale extends Prices<String> {
    @Override void change(int number, String name, int cents) {}
    @Invalidates("price") void end(String shop) {}
  }

  static class Store implements MemoStore {
    private final Map<MemoKey, Object> results = new HashMap<>();

    @Override public Object get(MemoKey key) { return results.get(key); }
    @Override public void put(MemoKey key, Object result) { results.put(key, result); }
    @Override public void invalidate(MemoKey key) { results.remove(key); }
    @Override public void clear() { results.clear(); }
    @Override public long size() { return results.size(); }
  }

  static class Pages {
    @Memoized(store = Store.class, keepIf = "isBlank") String page(String site, int number) { return " ".repeat(number) + site; }
    @Invalidates("page") void edit(String site, int number) {}
    @Invalidates(value = "page", all = true) void move(String site) {}
  }

  static void run() throws IOException {
    selection();
    otherKeys();
    futures();
    inheritance();
    stores();
  }

  private static MemoizedPrices<String> filled() {
    MemoizedPrices<String> prices = new MemoizedPrices<>();
    for (String shop : List.of("a", "b")) {
      for (int item = 1; item <= 3; item++) {
        prices.price(shop, item, "");
      }
    }
    return prices;
  }

  private static void selection() throws IOException {
    MemoizedPrices<String> prices = filled();
    var cache = prices.priceCache();
    assertThrows(IOException.class, () -> prices.change(1, "a", -1));
    assertThat(cache.size()).isEqualTo(6);
    prices.change(1, "a", 5);
    assertThat(cache.peek("a", 1)).isEmpty();
    assertThat(cache.size()).isEqualTo(5);
    prices.withdraw(2, 0);
    assertThat(cache.size()).isEqualTo(3);
    prices.shops();
    prices.closeQuietly("b");
    assertThat(cache.peek("a", 3)).isPresent();
    assertThat(cache.size() + prices.shopsCache().size()).isEqualTo(1);
    assertThat(prices.reload("c", "token")).isEqualTo("token");
    assertThat(cache.size()).isEqualTo(0);

    prices.lazy();
    assertThat(Memos.named("app.Prices.shops")).isPresent();
    assertThat(Memos.named("app.Prices.lazy")).isEmpty();
  }

  private static void otherKeys() {
    MemoizedPrices<String> prices = new MemoizedPrices<>();
    prices.total(Set.of("a"));
    prices.total(Set.of());
    prices.empty(new HashSet<>(Set.of("a")));
    assertThat(prices.totalCache().peek(Set.of("a"))).isEmpty();
    assertThat(prices.totalCache().size()).isEqualTo(1);

    prices.weigh(1, 1, 2);
    prices.weigh(Double.NaN, 3);
    prices.weigh(2, 3);
    prices.repack(1, 2);
    prices.calibrate(Double.NaN);
    assertThat(prices.weighCache().peek(2, 3)).isPresent();
    assertThat(prices.weighCache().size()).isEqualTo(1);
  }

  private static void futures() {
    MemoizedPrices<String> prices = filled();
    var cache = prices.priceCache();

    CompletableFuture<String> failing = new CompletableFuture<>();
    CompletableFuture<Throwable> seen = prices.send("a", failing).handle((value, failure) -> failure);
    IOException refusal = new IOException();
    failing.completeExceptionally(refusal);
    assertThat(seen.join()).isSameInstanceAs(refusal);
    assertThat(prices.send("a", failing).handle((value, failure) -> failure).join()).isSameInstanceAs(refusal);

    CompletableFuture<String> reply = new CompletableFuture<>();
    CompletableFuture<String> afterwards = prices.send("a", reply).thenApply(value -> value + cache.size());
    assertThat(cache.size()).isEqualTo(6);
    reply.complete("left: ");
    assertThat(afterwards.join()).isEqualTo("left: 3");

    CompletableFuture<String> late = new CompletableFuture<>();
    prices.send("b", late).cancel(true);
    late.complete("done all the same");
    assertThat(cache.size()).isEqualTo(0);

    prices.price("a", 1, "");
    assertThat(prices.send("a", null)).isNull();
    assertThat(cache.size()).isEqualTo(0);

    for (boolean succeeds : new boolean[] {true, false}) {
      CompletableFuture<String> first = new CompletableFuture<>();
      CompletableFuture<String> last = first;
      for (int i = 0; i < 20_000; i++) {
        last = prices.send("a", last);
      }
      assertThat(succeeds ? first.complete("") : first.completeExceptionally(refusal)).isTrue();
      assertThat(last.isDone()).isTrue();
      assertThat(last.isCompletedExceptionally()).isEqualTo(!succeeds);
    }
  }

  private static void inheritance() {
    MemoizedMain_Sale sale = new MemoizedMain_Sale();
    sale.price("a", 1, "");
    sale.price("a", 2, "");
    sale.change(1, "a", 0);
    assertThat(sale.priceCache().size()).isEqualTo(1);
    sale.end("a");
    assertThat(sale.priceCache().size()).isEqualTo(0);

    MemoizedDirectory wrapper = MemoizedDirectory.wrap(new Directory.Roads());
    MemoizedDirectory_Roads roads = new MemoizedDirectory_Roads();
    for (Directory directory : List.of(wrapper, roads)) {
      directory.route("a", "b");
      directory.route("b", "a");
      directory.route("b", "c");
      directory.block("a");
      directory.unblock("c", CompletableFuture.completedStage(1));
    }
    assertThat(wrapper.routeCache().peek("b", "a")).isPresent();
    assertThat(roads.routeCache().peek("b", "a")).isPresent();
    assertThat(wrapper.routeCache().size() + roads.routeCache().size()).isEqualTo(2);
  }

  private static void stores() {
    MemoizedMain_Pages pages = new MemoizedMain_Pages();
    var cache = pages.pageCache();
    pages.page("not kept", 1);
    pages.page("", 1);
    cache.put("", 2, " ");
    assertThat(cache.peek("", 2)).hasValue(" ");
    assertThat(cache.size()).isEqualTo(2);
    pages.edit("", 1);
    assertThat(cache.size()).isEqualTo(1);
    assertThrows(UnsupportedOperationException.class, () -> cache.invalidateIf((site, number) -> true));
    pages.move("");
    assertThat(cache.size()).isEqualTo(0);
  }
}
