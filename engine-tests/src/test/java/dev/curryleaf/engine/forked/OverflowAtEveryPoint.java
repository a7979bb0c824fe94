package dev.curryleaf.engine.forked;

import static com.google.common.truth.Truth.assertThat;

import dev.curryleaf.engine.harness.Caller;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Works a cache at every depth near the end of the stack, so that the overflow strikes all over the
 * engine, while another thread waits on the same keys.
 */
final class OverflowAtEveryPoint {
  private OverflowAtEveryPoint() {}

  public static void main(String[] args) throws Exception {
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
}
