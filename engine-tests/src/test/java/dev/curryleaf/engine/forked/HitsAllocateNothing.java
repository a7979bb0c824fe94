package dev.curryleaf.engine.forked;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.CollidingKeys.collidingLong;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.CollidingKeys;
import dev.curryleaf.engine.harness.Combinations;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.Declaration.Host;
import dev.curryleaf.engine.samples.MathsFn;
import dev.curryleaf.engine.samples.MemoizedTriples;
import java.lang.management.ManagementFactory;
import java.util.concurrent.Callable;

/** Counts the bytes that hits allocate. It runs interpreted, so that none is optimized away. */
final class HitsAllocateNothing {
  private HitsAllocateNothing() {}

  public static void main(String[] args) throws Exception {
    Object[] keys = CollidingKeys.ofEveryKind().toArray();
    for (Declaration declaration : Combinations.ofValues()) {
      if (declaration.host() == Host.MEMOIZER) {
        continue;
      }
      CachedMethod cached = declaration.create();
      assertNothingAllocated(() -> {
        for (Object key : keys) {
          cached.get(key);
        }
        return true;
      });
    }
    var triple = new MemoizedTriples();
    long[] rest = {1000};
    assertNothingAllocated(() -> {
      for (int i = 0; i < 300; i++) {
        triple.get(collidingLong(i), 0.5, "a");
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
}
