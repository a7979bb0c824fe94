package dev.curryleaf.function;

import java.lang.reflect.Method;
import java.util.function.IntPredicate;

/** Measures what a call allocates. */
final class Allocations {
  // Too few for C2 to start, so its escape analysis hides nothing.
  private static final int CALLS = 2_000;

  private Allocations() {}

  /** Returns the whole bytes allocated per call, on arguments too large for the boxing caches. */
  static long perCall(IntPredicate call) throws ReflectiveOperationException {
    // By reflection, because the module under test does not read the management modules.
    Object bean = Class.forName("java.lang.management.ManagementFactory")
        .getMethod("getThreadMXBean")
        .invoke(null);
    Method allocated = Class.forName("com.sun.management.ThreadMXBean")
        .getMethod("getCurrentThreadAllocatedBytes");
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 2; round++) { // The first may load classes.
      long before = (Long) allocated.invoke(bean);
      for (int i = 0; i < CALLS; i++) {
        assertTrue(call.test(1_000 + i));
      }
      least = Math.min(least, (Long) allocated.invoke(bean) - before);
    }
    return least / CALLS;
  }

  private static void assertTrue(boolean passed) {
    if (!passed) {
      throw new AssertionError("the call stopped before its last step");
    }
  }
}
