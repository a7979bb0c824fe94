package app;

import dev.curryleaf.Curried;
import dev.curryleaf.Memoized;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;

class Prices extends base.Base<Long> {
  private static final long serialVersionUID = 1;

  transient MemoizedPrices spare;
  transient CompletableFuture<String> pending = new CompletableFuture<>();

  @Wired(names = {}, big = 1L << 40, odd = Double.NaN, quote = '\'', type = int[].class, unit = TimeUnit.HOURS)
  Prices(@Wired(names = "*/ $L \"\\u0041\n") int rate) { super(7L); }

  @SafeVarargs <T> Prices(String unused, T... more) throws IOException { super(7L); }

  @Memoized @Curried long fib(int n) { calls++; return n < 2 ? n : fib(n - 1) + fib(n - 2); }
  @Memoized(maxSize = 2, expireAfterAccess = " 1 H ") int bounded(int n) { return ++calls; }
  @Memoized(expireAfterWrite = "pt0.0000015s") int brief() { return ++calls; }
  @Memoized synchronized boolean holdsLock() throws InterruptedException { return Thread.holdsLock(this); }
  @Memoized CompletionStage<? extends String> later(String id) { return pending; }
  @Memoized MemoizedPrices spare() { return spare; }

  @Override public int replaced(int n) { return ++calls; }

  int twiceGuarded() { return guarded(1) + guarded(1); }
}
