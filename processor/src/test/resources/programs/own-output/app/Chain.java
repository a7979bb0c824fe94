package app;

import dev.curryleaf.Curried;
import dev.curryleaf.Memoized;
import java.util.List;

class Chain<T> {
  MemoizedChain<T> field;
  static ChainFn.TwiceCache handle = ChainFn.twiceCache();

  Chain(MemoizedChain<T> previous) { field = previous; }

  @Memoized List<MemoizedChain<? extends T>> before(MemoizedChain<String> other) { return List.of(field); }
  @Memoized static int twice(int n) { return n == 0 ? 0 : 2 + ChainFn.twice(n - 1); }
  @Curried static long sizeOf(app.ChainFn.TwiceCache cache) { return cache.size(); }
  @Curried static <U> MemoizedChain<U> after(MemoizedChain<U> previous) { return new MemoizedChain<>(previous); }
}
