package dev.curryleaf.internal.concurrent;

import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Runs tasks that start further tasks, to any depth, on a stack of bounded height. A task runs at
 * once unless it is nested too deeply; then it runs when the thread's outermost task has returned.
 */
public final class Trampoline {
  private static final int MAX_DEPTH = 16;
  private static final ThreadLocal<Trampoline> RUNNING = new ThreadLocal<>();

  private final Queue<Runnable> postponed = new ArrayDeque<>(0);
  private int depth;

  private Trampoline() {}

  /** Runs the task now, or before the outermost call of this method in this thread returns. */
  public static void run(Runnable task) {
    Trampoline running = RUNNING.get();
    if (running == null || running.depth == 0) {
      new Trampoline().runAll(task);
    } else if (running.depth < MAX_DEPTH) {
      running.runNested(task);
    } else {
      running.postponed.add(task);
    }
  }

  private void runAll(Runnable first) {
    RUNNING.set(this);
    try {
      for (Runnable task = first; task != null; task = postponed.poll()) {
        runNested(task);
      }
    } finally {
      RUNNING.remove();
    }
  }

  private void runNested(Runnable task) {
    depth++;
    try {
      task.run();
    } finally {
      depth--;
    }
  }
}
