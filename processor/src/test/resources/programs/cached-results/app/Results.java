package app;

import dev.curryleaf.*;
import java.time.Duration;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.Supplier;

class Results<K> {
  record Lease(int seconds) {
    Duration term() { return Duration.ofSeconds(seconds); }

    @Memoized(lifetime = "term") Lease doubled() { return new Lease(2 * seconds); }
  }

  interface Source {
    @Memoized(keepIf = "isUsable") CompletionStage<? extends List<String>> load(int count);

    static Boolean isUsable(Collection<String> lines) { return !lines.isEmpty(); }
  }

  @Memoized(keepIf = "isPresent") <T> Optional<T> first(List<T> values) { return values.stream().findFirst(); }
  @Memoized(keepIf = "hasItems") List<K> repeat(K key, int count) { return Collections.nCopies(count, key); }
  @Memoized(keepIf = "hasItems") List<String> words(int count) { return Collections.nCopies(count, "a"); }
  @Memoized(keepIf = "isEmpty") <T extends Comparable<T> & CharSequence> T blank(T text) { return text; }
  @Memoized(keepIf = "isNaN") static double root(double n) { return Math.sqrt(n); }
  @Memoized(keepIf = "isPositive") static int same(int n) { return n; }
  @Memoized(keepIf = "isPresent") static Optional<String> inverted(String text) { return Optional.ofNullable(text); }
  @Memoized(lifetime = "get") Supplier<Duration> promise(int seconds) { return () -> Duration.ofSeconds(seconds); }

  @Memoized(lifetime = "lifetimeOf", keepIf = "isEven", expireAfterWrite = "1m")
  synchronized CompletableFuture<Integer> seconds(Integer seconds) throws InterruptedException {
    return CompletableFuture.completedFuture(seconds);
  }

  static <T> boolean hasItems(List<T> values) { return !values.isEmpty(); }
  static Duration lifetimeOf(long seconds) { return Duration.ofSeconds(seconds); }
  @Deprecated static boolean isEven(Number n) { return n.intValue() % 2 == 0; }

  // For an int, Java picks the one that needs no boxing.
  static boolean isPositive(long n) { return n > 0; }
  static boolean isPositive(Integer n) { throw new AssertionError(); }

  static final class Own {
    private interface Signed { boolean isSigned(); }
    record Form(boolean isSigned) implements Signed {}

    @Memoized(keepIf = "isValid") static Form form(boolean signed) { return new Form(signed); }
    static boolean isValid(Signed form) { return form.isSigned(); }

    // A static method of the class comes before one of the result.
    @Memoized(keepIf = "isEmpty") static String text(String text) { return text; }

    static boolean isEmpty(Object text) { throw new AssertionError(); }
    static boolean isEmpty(CharSequence text) { return text.length() > 0; }
  }
}
