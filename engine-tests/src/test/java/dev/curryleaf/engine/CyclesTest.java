package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Combinations;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.Pause;
import dev.curryleaf.memo.MemoCycleException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Promise 3: recursion works, and a key that needs itself is refused. */
@ParameterizedClass
@MethodSource(Combinations.OF_VALUES)
class CyclesTest {
  private final Declaration declaration;
  private final CachedMethod cached;

  CyclesTest(Declaration declaration) {
    this.declaration = declaration;
    cached = declaration.create();
  }

  @Test
  void recursionSurvivesGrowth() throws Exception {
    cached.body = key -> key.equals(0) ? 0 : (int) key + (int) cached.get((int) key - 1);
    assertThat(cached.get(300)).isEqualTo(300 * 301 / 2);
    assertThat(cached.size()).isEqualTo(301);
  }

  @Test
  void keyThatNeedsItselfNamesTheMethodAndIsNotStuck() throws Exception {
    cached.body = key -> cached.get(1 - (int) key);
    Throwable thrown = new Caller(() -> cached.get(0)).failure();
    assertThat(thrown).isInstanceOf(MemoCycleException.class);
    assertThat(thrown).hasMessageThat().startsWith(cached.handle().name());
    assertThat(thrown).hasMessageThat().contains("needs its own result");
    assertThat(cached.get(0, key -> "free")).isEqualTo("free");
  }

  @Test
  void methodMayCatchItsOwnCycle() throws Exception {
    cached.body =
        key -> assertThrows(MemoCycleException.class, () -> cached.get(key)).getClass();
    assertThat(new Caller(() -> cached.get(0)).result()).isEqualTo(MemoCycleException.class);
    assertThat(cached.size()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8})
  void ringOfThreadsAndCachesIsRefused(int size) {
    List<CachedMethod> ring = Stream.generate(declaration::create).limit(size).toList();
    CountDownLatch all = new CountDownLatch(size);
    for (int i = 0; i < size; i++) {
      CachedMethod next = ring.get((i + 1) % size);
      ring.get(i).body = key -> {
        all.countDown();
        Caller.await(all);
        return next.get(key);
      };
    }
    for (Caller caller :
        ring.stream().map(each -> new Caller(() -> each.get(0))).toList()) {
      Throwable thrown = caller.failure();
      assertThat(thrown).isInstanceOf(MemoCycleException.class);
      assertThat(thrown).hasMessageThat().contains(size + " threads");
    }
  }

  @Test
  void cycleThroughAnInvalidatedKeyIsStillSeen() throws Exception {
    Pause pause = new Pause();
    Caller first = pause.computing(cached, "a", key -> cached.get("b"));
    Caller second = Caller.waiting(() -> cached.get("b", key -> cached.get("a")));
    cached.invalidate("a");
    pause.release();
    assertThat(first.failure()).isInstanceOf(MemoCycleException.class);
    assertThat(second.failure()).isInstanceOf(MemoCycleException.class);
  }

  @Test
  void keyThatInvalidatedItselfMayBeComputedAgain() throws Exception {
    Object result = cached.get("k", key -> {
      cached.invalidate(key);
      return "outer of " + cached.get(key, k -> "inner");
    });
    assertThat(result).isEqualTo("outer of inner");
    assertThat(cached.get("k")).isEqualTo("inner");
  }
}
