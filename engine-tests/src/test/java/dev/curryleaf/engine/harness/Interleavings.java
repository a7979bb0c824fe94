package dev.curryleaf.engine.harness;

import java.util.Arrays;
import java.util.ConcurrentModificationException;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;

/** Runs Lincheck's model checker. */
public final class Interleavings {
  private static final int ATTEMPTS = 3;

  private Interleavings() {}

  /**
   * Checks a class. Now and then Lincheck itself crashes while it restores static fields
   * (JetBrains/lincheck#615), which says nothing of the class, so only then does it start again.
   */
  public static void check(ModelCheckingOptions options, Class<?> tested) {
    for (int attempt = 1; ; attempt++) {
      try {
        options.check(tested);
        return;
      } catch (ConcurrentModificationException crash) {
        if (attempt == ATTEMPTS || !isInLincheck(crash)) {
          throw crash;
        }
      }
    }
  }

  private static boolean isInLincheck(Exception crash) {
    return Arrays.stream(crash.getStackTrace())
        .anyMatch(frame -> frame.getClassName().endsWith(".SnapshotTracker"));
  }
}
