package dev.curryleaf.toolkit.control;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a thread's listener calls one after another. What a listener sets off waits its turn, so
 * values arrive in order and long chains of listeners need no stack.
 */
final class Deliveries {
  private static final ThreadLocal<@Nullable Deque<Runnable>> PENDING = new ThreadLocal<>();

  private Deliveries() {}

  /** Runs all the calls even if some throw, then throws the first failure. */
  static void run(List<Runnable> calls) {
    Deque<Runnable> pending = PENDING.get();
    if (pending != null) {
      pending.addAll(calls);
      return;
    }
    pending = new ArrayDeque<>(calls);
    PENDING.set(pending);
    try {
      drain(pending);
    } finally {
      PENDING.remove();
    }
  }

  private static void drain(Deque<Runnable> pending) {
    try {
      while (!pending.isEmpty()) {
        pending.remove().run();
      }
    } catch (Throwable first) {
      while (!pending.isEmpty()) {
        try {
          pending.remove().run();
        } catch (Throwable later) {
          if (!later.equals(first)) {
            first.addSuppressed(later);
          }
        }
      }
      throw first;
    }
  }
}
