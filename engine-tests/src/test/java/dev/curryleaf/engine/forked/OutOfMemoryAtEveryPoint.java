package dev.curryleaf.engine.forked;

import static com.google.common.truth.Truth.assertThat;

/** Fills the heap, then frees it a few bytes at a time while working a cache. */
final class OutOfMemoryAtEveryPoint {
  private static Object[] ballast;

  private OutOfMemoryAtEveryPoint() {}

  public static void main(String[] args) throws Exception {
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
}
