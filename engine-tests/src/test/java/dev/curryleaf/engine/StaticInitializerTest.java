package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;

import dev.curryleaf.Memoized;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Pause;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** A class's initializer may use its own caches while another thread calls them. */
class StaticInitializerTest {
  private static final Pause PAUSE = new Pause();

  static final class Slow {
    static final int SUM;

    static {
      int first = StaticInitializerTest_SlowFn.twice(1);
      PAUSE.here();
      SUM = first + StaticInitializerTest_SlowFn.twice(2);
    }

    private Slow() {}

    @Memoized
    static int twice(int n) {
      return 2 * n;
    }
  }

  @Test
  void secondThreadDoesNotClaimAKeyThatTheInitializerNeeds() throws Exception {
    Caller first = PAUSE.start(() -> Slow.SUM);
    Caller second = new Caller(() -> StaticInitializerTest_SlowFn.twice(2));
    // A thread that waits for an initializer still counts as running, so look at its stack.
    Caller.until(() -> Arrays.stream(second.thread.getStackTrace())
        .anyMatch(frame -> frame.getMethodName().equals("ensureInitialized")));
    PAUSE.release();
    assertThat(first.result()).isEqualTo(6);
    assertThat(second.result()).isEqualTo(4);
  }
}
