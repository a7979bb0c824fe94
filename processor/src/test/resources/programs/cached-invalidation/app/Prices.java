package app;

import dev.curryleaf.*;
import java.io.IOException;
import java.util.*;
import java.util.concurrent.*;

class Prices<K> {
  @Memoized int price(String shop, int item, @NotKey String trace) { return 1; }
  @Memoized int total(Set<K> items) { return items.size(); }
  @Memoized List<String> shops() { return List.of(); }
  @Memoized int lazy() { return 1; }
  @Memoized int weigh(double grams, long... boxes) { return 1; }

  @Invalidates("price") void change(int item, String shop, int cents) throws IOException {
    if (cents < 0) throw new IOException();
  }

  @Invalidates("price") @Invalidates("shops")
  protected synchronized boolean close(String shop, String entry, String result, String MemoKeys) { return true; }

  @Invalidates("price") void withdraw(int item, long shop) {}
  @Invalidates(value = "price", all = true) <T> T reload(String shop, T token) { return token; }
  @Invalidates("total") void empty(Set<K> items) { items.clear(); }
  @Invalidates("weigh") void repack(long... boxes) {}
  @Invalidates("weigh") void calibrate(double grams) {}

  @Invalidates("price") CompletableFuture<String> send(String shop, CompletableFuture<String> reply) { return reply; }

  void closeQuietly(String shop) { close(shop, "", "", ""); }
}
