package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.CollidingKeys;
import dev.curryleaf.engine.harness.Combinations;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.ObjectGraph;
import dev.curryleaf.engine.harness.Threads;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Promise 10, the part about locks. {@code ForkedJvmTest} has the part about allocation. */
class HitsTest {
  @ParameterizedTest
  @MethodSource(Combinations.OF_VALUES)
  void hitTakesNoLock(Declaration declaration) throws Exception {
    CachedMethod cached = declaration.create();
    Callable<Object> callAll = () -> {
      for (Object key : CollidingKeys.ofEveryKind()) {
        cached.get(key);
      }
      return cached.runs.get();
    };
    assertThat(callAll.call()).isEqualTo(CollidingKeys.ofEveryKind().size());
    Caller miss = holding(ObjectGraph.possibleLocks(cached.handle()), () -> {
      assertThat(new Caller(callAll).result())
          .isEqualTo(CollidingKeys.ofEveryKind().size());
      // A miss does take a lock, which shows that the right ones are held.
      Caller blocked = new Caller(() -> cached.get("new", key -> key));
      Caller.until(() -> blocked.thread.getState() == Thread.State.BLOCKED
          || Threads.isWaitingInEngine(blocked.thread));
      return blocked;
    });
    assertThat(miss.result()).isEqualTo("new");
  }

  private static Caller holding(List<Object> locks, Callable<Caller> action) throws Exception {
    if (locks.isEmpty()) {
      return action.call();
    }
    Object lock = locks.get(0);
    synchronized (lock) {
      ObjectGraph.setHeld(lock, true);
      try {
        return holding(locks.subList(1, locks.size()), action);
      } finally {
        ObjectGraph.setHeld(lock, false);
      }
    }
  }
}
