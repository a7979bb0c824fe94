package frozen;

import dev.curryleaf.Invalidates;
import dev.curryleaf.Memoized;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Caches in a subclass. */
class Rates {
  int calls;

  @Memoized(refreshAfterWrite = "1m", expireAfterWrite = "10m")
  int rate(String from, String to) {
    return ++calls;
  }

  @Memoized(refreshAfterWrite = "1m")
  synchronized String base() {
    return "locked " + Thread.holdsLock(this) + " " + ++calls;
  }

  @Memoized(lifetime = "lifetimeOf")
  String token(int length) {
    return "t".repeat(length) + ++calls;
  }

  static Duration lifetimeOf(String token) {
    return Duration.ofMinutes(token.lastIndexOf('t') + 1);
  }

  @Memoized
  int getOpening() {
    return ++calls;
  }

  @Memoized
  String closing() {
    return "closing " + calls;
  }

  @Invalidates("rate")
  void fix(String from, String to) {}

  @Invalidates("rate")
  CompletableFuture<String> suspend(String from, CompletableFuture<String> reply) {
    return reply;
  }

  @Invalidates(value = "rate", all = true)
  void reset() {}
}
