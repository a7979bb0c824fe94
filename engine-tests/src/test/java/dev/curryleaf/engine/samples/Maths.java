package dev.curryleaf.engine.samples;

import dev.curryleaf.Memoized;
import dev.curryleaf.NotKey;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Static methods. */
public final class Maths {
  public static final AtomicInteger CALLS = new AtomicInteger();

  private Maths() {}

  @Memoized
  public static long fib(int n) {
    CALLS.incrementAndGet();
    return n < 2 ? n : MathsFn.fib(n - 1) + MathsFn.fib(n - 2);
  }

  @Memoized
  public static int ticket(float x, boolean flag, char unit, long... rest) {
    return CALLS.incrementAndGet();
  }

  @Memoized
  public static <T extends Comparable<? super T>> T largest(List<T> items, @NotKey Object trace) {
    CALLS.incrementAndGet();
    return items.stream().max(T::compareTo).orElseThrow();
  }

  @Memoized
  public static synchronized String banner() {
    return "call " + CALLS.incrementAndGet() + ", locked: " + Thread.holdsLock(Maths.class);
  }
}
