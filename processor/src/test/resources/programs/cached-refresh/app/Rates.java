package app;

import dev.curryleaf.*;
import java.io.IOException;
import java.util.*;
import java.util.concurrent.CompletableFuture;

class Rates {
  static int version;

  record Pair(String from) {
    @Memoized(refreshAfterWrite = "1m") synchronized String quote(String to) {
      return from + to + version + Thread.holdsLock(this);
    }
  }

  enum Zone {
    EURO;

    @Memoized(refreshAfterWrite = "1m") int size() { return version; }
  }

  interface Feed {
    @Memoized(refreshAfterWrite = "1m") CompletableFuture<String> latest(String delegate, List<String> delegateCopy);
  }

  @Memoized(refreshAfterWrite = "1m")
  static synchronized String base(long day) throws IOException, InterruptedException {
    if (version < 0) throw new IOException("down");
    return day + ":" + version + Thread.holdsLock(Rates.class);
  }

  @Memoized(refreshAfterWrite = "1m", expireAfterWrite = "1h", maxSize = 10, stats = true)
  <T> String describe(TreeSet<T> set, Object anything, @NotKey List<String> trace, int... numbers) {
    return version + " " + set + anything + trace + Arrays.toString(numbers);
  }
}
