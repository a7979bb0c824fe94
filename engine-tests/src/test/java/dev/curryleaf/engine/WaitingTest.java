package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.CollidingKeys;
import dev.curryleaf.engine.harness.Combinations;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.Pause;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Promises 2 and 5: one computation per key, and what invalidation does to it. */
@ParameterizedClass
@MethodSource(Combinations.OF_VALUES)
class WaitingTest {
  private final CachedMethod cached;
  private final Pause pause = new Pause();

  WaitingTest(Declaration declaration) {
    cached = declaration.create();
  }

  @Test
  void callersOfOneKeyShareAComputation() throws Exception {
    Caller first = pause.computing(cached, "k", key -> "first");
    List<Caller> waiters =
        Stream.generate(() -> Caller.waiting(() -> cached.get("k"))).limit(5).toList();
    assertThat(cached.size()).isEqualTo(0);
    pause.release();
    assertThat(first.result()).isEqualTo("first");
    for (Caller waiter : waiters) {
      assertThat(waiter.result()).isEqualTo("first");
    }
    assertThat(cached.runs.get()).isEqualTo(1);
  }

  @Test
  void otherKeysNeverWaitEvenWithTheSameHash() throws Exception {
    Caller slow = pause.computing(cached, "Aa", key -> "slow");
    assertThat(cached.get("BB", key -> "quick")).isEqualTo("quick");
    for (int key = 0; key < 1000; key++) {
      assertThat(cached.get(key, k -> k)).isEqualTo(key);
    }
    Caller waiter = Caller.waiting(() -> cached.get("Aa"));
    pause.release();
    assertThat(slow.result()).isEqualTo("slow");
    assertThat(waiter.result()).isEqualTo("slow");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "invalidate",
        "clear",
        "invalidate among collisions",
        "clear among collisions",
        "select",
        "select among collisions"
      })
  void forgottenComputationAnswersOnlyItsOwnCallers(String how) throws Exception {
    if (how.endsWith("collisions")) {
      cached.get("AaBB");
      cached.get("BBAa");
      cached.get("BBBB");
    }
    Caller old = pause.computing(cached, "AaAa", key -> "old");
    Caller waiter = Caller.waiting(() -> cached.get("AaAa"));
    if (how.startsWith("clear")) {
      cached.clear();
    } else if (how.startsWith("select")) {
      cached.invalidateIf("AaAa"::equals);
    } else {
      cached.invalidate("AaAa");
    }
    long others = cached.size();
    assertThat(cached.get("AaAa", key -> "new")).isEqualTo("new");
    pause.release();
    assertThat(old.result()).isEqualTo("old");
    assertThat(waiter.result()).isEqualTo("old");
    assertThat(cached.get("AaAa")).isEqualTo("new");
    assertThat(cached.size()).isEqualTo(others + 1);
  }

  @Test
  void forgottenComputationThatFailsLeavesItsSuccessor() throws Exception {
    Caller old = pause.computing(cached, "k", key -> Integer.valueOf("x"));
    cached.invalidate("k");
    cached.get("k", key -> "new");
    pause.release();
    assertThat(old.failure()).isInstanceOf(NumberFormatException.class);
    assertThat(cached.get("k")).isEqualTo("new");
  }

  @Test
  void invalidateLeavesOtherKeys() throws Exception {
    cached.get("Aa");
    cached.invalidate("BB");
    cached.invalidate("absent");
    assertThat(cached.get("Aa")).isEqualTo(1);
  }

  @Test
  void putWinsOverAComputationUnderWay() throws Exception {
    Caller old = pause.computing(cached, "k", key -> "old");
    Caller waiter = Caller.waiting(() -> cached.get("k"));
    cached.put("k", "put");
    assertThat(cached.get("k")).isEqualTo("put");
    pause.release();
    assertThat(old.result()).isEqualTo("old");
    assertThat(waiter.result()).isAnyOf("old", "put");
    assertThat(cached.get("k")).isEqualTo("put");
    assertThat(cached.size()).isEqualTo(1);
  }

  @Test
  void computationThatFailsAfterAPutLeavesIt() throws Exception {
    Caller old = pause.computing(cached, "k", key -> Integer.valueOf("x"));
    cached.put("k", "put");
    pause.release();
    assertThat(old.failure()).isInstanceOf(NumberFormatException.class);
    assertThat(cached.peek("k")).hasValue("put");
  }

  @Test
  void peekNeitherComputesNorWaits() throws Exception {
    assertThat(cached.peek("k")).isEmpty();
    Caller first = pause.computing(cached, "k", key -> "first");
    assertThat(cached.peek("k")).isEmpty();
    pause.release();
    assertThat(cached.peek("absent")).isEmpty();
    assertThat(first.result()).isEqualTo("first");
    assertThat(cached.peek("k")).hasValue("first");
    assertThat(cached.runs.get()).isEqualTo(1);
  }

  @Test
  void invalidateIfForgetsJustTheKeysThatMatch() throws Exception {
    List<Object> keys = CollidingKeys.ofEveryKind();
    for (Object key : keys) {
      cached.put(key, "put");
    }
    Caller spared = pause.computing(cached, -1, key -> "spared");
    cached.invalidateIf(key -> key == null || key instanceof String);
    pause.release();
    assertThat(spared.result()).isEqualTo("spared");
    assertThat(cached.peek(-1)).hasValue("spared");
    for (Object key : keys) {
      assertThat(cached.peek(key).isEmpty()).isEqualTo(key == null || key instanceof String);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void invalidateIfForgetsAResultDerivedMeanwhileFromOneThatMatches(int base) throws Exception {
    AtomicInteger source = new AtomicInteger();
    cached.body = key -> key.equals(base) ? source.get() : cached.get(base);
    cached.get(1 - base);
    source.set(1);
    // The predicate's calls stand for another thread's.
    cached.invalidateIf(key -> assertDoesNotThrow(() -> cached.get(1 - base)) != null);
    assertThat(cached.get(1 - base)).isEqualTo(1);
  }
}
