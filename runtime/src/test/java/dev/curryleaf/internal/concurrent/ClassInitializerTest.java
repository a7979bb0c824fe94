package dev.curryleaf.internal.concurrent;

import static com.google.common.truth.Truth.assertThat;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A thread that has passed from inside the initializer does not let others past it. */
class ClassInitializerTest {
  private static final ClassInitializer HOST =
      new ClassInitializer(MethodHandles.lookup(), Slow.class);
  private static final CompletableFuture<Boolean> STARTED = new CompletableFuture<>();
  private static final CompletableFuture<Boolean> RELEASED = new CompletableFuture<>();
  private static final AtomicBoolean FINISHED = new AtomicBoolean();

  private static final class Slow {
    static {
      HOST.initialize();
      STARTED.complete(true);
      RELEASED.join();
      FINISHED.set(true);
    }
  }

  private static boolean passAndLook() {
    HOST.initialize();
    return FINISHED.get();
  }

  @Test
  @Timeout(120)
  void secondThreadWaitsForTheInitializer() throws Exception {
    var first = new FutureTask<>(ClassInitializerTest::passAndLook);
    new Thread(first).start();
    STARTED.get();
    var second = new FutureTask<>(ClassInitializerTest::passAndLook);
    Thread thread = new Thread(second);
    thread.start();
    // A thread that waits for an initializer still counts as running, so look at its stack.
    while (thread.isAlive()
        && Arrays.stream(thread.getStackTrace())
            .noneMatch(frame -> frame.getMethodName().equals("ensureInitialized"))) {
      Thread.sleep(1);
    }
    RELEASED.complete(true);
    assertThat(first.get()).isTrue();
    assertThat(second.get()).isTrue();
  }
}
