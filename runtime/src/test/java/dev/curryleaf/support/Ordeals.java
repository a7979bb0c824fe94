package dev.curryleaf.support;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.fixtures.MathsFn;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;

/** Programs for {@link ForkedJvmTest}. The argument names one, and it throws if it goes wrong. */
final class Ordeals {
  private static final int KEYS = 64;

  private static Object[] ballast;

  private Ordeals() {}

  public static void main(String[] args) throws Exception {
    Ordeals.class.getDeclaredMethod(args[0]).invoke(null);
  }

  static void millionKeysThroughABoundedCache() throws Exception {
    Cached cached = new Cached(Cached.spec().maxSize(1000).expireAfterAccess(Long.MAX_VALUE));
    for (int key = 0; key < 1_000_000; key++) {
      cached.get(key, k -> new byte[100]);
    }
    assertThat(cached.size()).isEqualTo(1000);
  }

  /** Searched one by one, these would take many minutes. */
  static void manyKeysWithOneHashCode() throws Exception {
    int count = 100_000;
    List<IntFunction<Object>> kinds =
        List.of(Triple::collidingString, i -> new long[] {((long) i << 32) | i}, i ->
            new String[] {Triple.collidingString(i)});
    for (IntFunction<Object> keys : kinds) {
      Cached cached = new Cached(key -> true);
      for (int i = 0; i < 2 * count; i++) {
        cached.get(keys.apply(i % count));
      }
      for (int i = 1; i < count; i++) {
        cached.invalidate(keys.apply(i));
      }
      assertThat(cached.calls.get()).isEqualTo(count);
      assertThat(cached.size()).isEqualTo(1);
    }
    Triple triple = new Triple();
    for (int i = 0; i < 2 * count; i++) {
      triple.get(Triple.collidingLong(i % count), 0, "");
    }
    assertThat(triple.calls).isEqualTo(count);
  }

  static void overflowInDeepRecursion() throws Exception {
    int depth = 100_000;
    assertThrows(StackOverflowError.class, () -> MathsFn.fib(depth));
    Caller other = new Caller(() -> {
      long last = 0;
      for (int n = 0; n <= depth; n++) {
        last = MathsFn.fib(n);
      }
      return last;
    });
    assertThat(other.result()).isEqualTo(MathsFn.fib(depth - 1) + MathsFn.fib(depth - 2));
    assertThat(MathsFn.fibCache().size()).isEqualTo(depth + 1);
  }

  /**
   * Works a cache at every depth near the end of the stack, so the overflow strikes all over the
   * engine, while another thread waits on the same keys.
   */
  static void overflowAtEveryPoint() throws Exception {
    for (Workload workload : Workload.all()) {
      AtomicBoolean over = new AtomicBoolean();
      Caller rival = new Caller(() -> {
        for (int i = 0; !over.get(); i++) {
          workload.step(i);
        }
        return true;
      });
      for (int round = 0; round < 15; round++) {
        dive(workload);
      }
      over.set(true);
      rival.result();
      assertThat(workload.errors).isGreaterThan(100);
      workload.check();
    }
  }

  /** Returns how many frames it is from the overflow. */
  @SuppressWarnings("InfiniteRecursion") // The overflow is the point.
  private static int dive(Workload workload) throws Exception {
    int height = 0;
    try {
      height = dive(workload) + 1;
      if (height < 150) {
        workload.step(workload.steps++);
      }
    } catch (StackOverflowError e) {
      workload.errors++;
    }
    return height;
  }

  /** Fills the heap, then frees it a few bytes at a time while working a cache. */
  static void outOfMemoryAtEveryPoint() throws Exception {
    for (Workload workload : Workload.all()) {
      for (int size : new int[] {1 << 14, 1 << 8, 1}) {
        try {
          while (true) {
            Object[] more = new Object[size];
            more[0] = ballast;
            ballast = more;
          }
        } catch (OutOfMemoryError full) {
          workload.steps++;
        }
      }
      for (int i = 0; i < 10_000 && workload.errors < 25; i++) {
        try {
          workload.step(i);
          ballast = new Object[] {ballast};
        } catch (OutOfMemoryError e) {
          workload.errors++;
          ballast = (Object[]) ballast[0];
        }
      }
      ballast = null;
      assertThat(workload.errors).isEqualTo(25);
      workload.check();
    }
  }

  static void hitsAllocateNothing() throws Exception {
    Object[] keys = HitsTest.keys().toArray();
    for (MemoSpec spec : HitsTest.specs().toList()) {
      Cached cached = new Cached(spec);
      assertNothingAllocated(() -> {
        for (Object key : keys) {
          cached.get(key);
        }
        return true;
      });
    }
    Triple triple = new Triple();
    long[] rest = {1000};
    assertNothingAllocated(() -> {
      for (int i = 0; i < 300; i++) {
        triple.get(Triple.collidingLong(i), 0.5, "a");
      }
      return MathsFn.fib(80) > MathsFn.ticket(1.5f, true, '\u20ac', rest);
    });
  }

  private static void assertNothingAllocated(Callable<Boolean> calls) throws Exception {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = -1;
    // The first round misses, and the second links the path of a hit.
    for (int round = 0; round < 3; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      calls.call();
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(allocated).isEqualTo(0);
  }

  /** A mix of everything that changes a cache. */
  private static final class Workload {
    private final IOException failure = new IOException();

    final Cached cached;
    final long maxSize;
    final Object[] keys = new Object[KEYS];
    final AtomicLong now = new AtomicLong();
    int steps;
    int errors;

    Workload(MemoSpec spec, long maxSize) throws Exception {
      this.cached = new Cached(spec.maxSize(maxSize).stats());
      this.maxSize = Math.min(maxSize, KEYS);
      cached.useClock(now::get);
      for (int i = 0; i < KEYS; i++) {
        keys[i] = i % 2 == 0 ? Triple.collidingString(i) : (Object) (i << 8);
      }
      for (int i = 0; i < 1000; i++) {
        step(i);
      }
    }

    static List<Workload> all() throws Exception {
      return List.of(
          new Workload(Cached.spec(), Long.MAX_VALUE),
          new Workload(Cached.spec(), 10),
          new Workload(Cached.spec().expireAfterAccess(30), 10));
    }

    void step(int n) throws Exception {
      int dice = (n * 0x9E3779B1) >>> 8;
      Object key = keys[dice % KEYS];
      now.incrementAndGet();
      if (dice % 101 == 0) {
        cached.clear();
      } else if (dice % 3 == 0) {
        cached.invalidate(key);
      } else {
        try {
          cached.get(key, dice % 5 == 0 ? this::fail : k -> k);
        } catch (IOException expected) {
          // Not Truth: a class that it first needs on a full stack would stay broken.
          if (expected != failure) {
            throw expected;
          }
        }
      }
    }

    private Object fail(Object key) throws IOException {
      throw failure;
    }

    /** No key is stuck or wrong, and the size still adds up. */
    void check() throws Exception {
      Callable<Object> callAll = () -> {
        for (Object key : keys) {
          assertThat(cached.get(key, k -> k)).isEqualTo(key);
        }
        return cached.size();
      };
      assertThat(new Caller(callAll).result()).isEqualTo(maxSize);
      for (Object key : keys) {
        cached.invalidate(key);
      }
      assertThat(cached.size()).isEqualTo(0);
    }
  }
}
