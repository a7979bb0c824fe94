package dev.curryleaf.support;

import static com.google.common.truth.Truth.assertThat;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** A thread that has passed from inside the initializer does not let others past it. */
class HostClassTest {
  private static final HostClass HOST = new HostClass(MethodHandles.lookup(), Slow.class);
  private static final Pause PAUSE = new Pause();
  private static final AtomicBoolean FINISHED = new AtomicBoolean();

  private static final class Slow {
    static {
      HOST.initialize();
      PAUSE.here();
      FINISHED.set(true);
    }
  }

  private static boolean passAndLook() {
    HOST.initialize();
    return FINISHED.get();
  }

  @Test
  void secondThreadWaitsForTheInitializer() throws Exception {
    Caller first = PAUSE.start(HostClassTest::passAndLook);
    Caller second = new Caller(HostClassTest::passAndLook);
    // A thread that waits for an initializer still counts as running, so look at its stack.
    Caller.until(() -> !second.thread.isAlive()
        || Arrays.stream(second.thread.getStackTrace())
            .anyMatch(frame -> frame.getMethodName().equals("ensureInitialized")));
    PAUSE.release();
    assertThat(first.result()).isEqualTo(true);
    assertThat(second.result()).isEqualTo(true);
  }
}
