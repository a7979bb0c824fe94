package frozen;

import dev.curryleaf.Memoized;
import java.util.concurrent.CompletableFuture;

/** Instance methods, whose caches are in a subclass. */
class Prices {
  int calls;

  @Memoized(maxSize = 2)
  int bounded(int item) {
    return ++calls;
  }

  @Memoized(expireAfterWrite = "10s")
  int written(int item) {
    return ++calls;
  }

  @Memoized(expireAfterAccess = "10s")
  synchronized int read(int item) throws InterruptedException {
    return ++calls;
  }

  @Memoized(cacheNulls = false)
  String absent(String item) {
    calls++;
    return null;
  }

  @Memoized
  CompletableFuture<Integer> later(String item) {
    return CompletableFuture.completedFuture(++calls);
  }
}
