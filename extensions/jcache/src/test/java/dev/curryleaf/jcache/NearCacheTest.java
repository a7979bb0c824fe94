package dev.curryleaf.jcache;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.util.concurrent.Uninterruptibles.awaitUninterruptibly;
import static dev.curryleaf.jcache.Eventually.eventually;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import javax.cache.Cache;
import javax.cache.CacheException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Stores behind different gates share nothing but the provider, as those of two JVMs would. */
final class NearCacheTest {
  private static final Duration LIFETIME = Duration.ofMinutes(1);
  private static final JCacheOptions NEAR = Rates.PATIENT.nearCache(10, LIFETIME);

  private static final class Node {
    final Gate gate;
    final MemoizedRates rates = new MemoizedRates("eu");

    Node(Cache<String, Object> cache, JCacheOptions options, Gate.Hook hook) {
      gate = new Gate(cache);
      gate.hook = hook;
      Rates.use(gate.cache, options);
      assertThat(rates.keepCache().size()).isAtLeast(0L); // Opens its store with these options.
    }

    Node(Cache<String, Object> cache, JCacheOptions options) {
      this(cache, options, request -> true);
    }

    boolean hitsNear(Object value) {
      int reads = gate.reads();
      return value.equals(rates.keep(1, value)) && gate.reads() == reads;
    }

    Node holding(Object value) throws Exception {
      eventually("the near cache has " + value, () -> hitsNear(value));
      return this;
    }

    void awaitChangeTo(Object value) throws Exception {
      eventually("it sees " + value, () -> value.equals(rates.keep(1, value)));
    }
  }

  private static Node deaf(Cache<String, Object> cache) {
    return new Node(cache, NEAR, request -> !request.equals("registerCacheEntryListener"));
  }

  private static Cache<String, Object> withOld(InProcess provider) {
    Cache<String, Object> cache = provider.newCache();
    new Node(cache, Rates.PATIENT).rates.keep(1, "old");
    return cache;
  }

  @ParameterizedTest
  @EnumSource
  void anotherNodesInvalidationArrives(InProcess provider) throws Exception {
    Cache<String, Object> cache = withOld(provider);
    Node reader = new Node(cache, NEAR).holding("old");
    new Node(cache, Rates.PATIENT).rates.keepCache().invalidate(1);
    reader.awaitChangeTo("new");
  }

  @ParameterizedTest
  @EnumSource
  void anotherNodesPutArrives(InProcess provider) throws Exception {
    Cache<String, Object> cache = withOld(provider);
    Node reader = new Node(cache, NEAR).holding("old");
    new Node(cache, Rates.PATIENT).rates.keepCache().put(1, "put");
    eventually(
        "it sees the put", () -> reader.rates.keepCache().peek(1).equals(Optional.of("put")));
  }

  @ParameterizedTest
  @EnumSource
  void anotherNodesClearArrives(InProcess provider) throws Exception {
    for (JCacheOptions options : new JCacheOptions[] {NEAR, Rates.PATIENT.dedicatedCache()}) {
      Cache<String, Object> cache = withOld(provider);
      Node reader = new Node(cache, NEAR).holding("old");
      new Node(cache, options).rates.keepCache().clear();
      assertThat(cache.iterator().hasNext()).isFalse();
      reader.awaitChangeTo("new");
    }
  }

  @ParameterizedTest
  @EnumSource
  void changesArriveThoughTheProviderHadDroppedTheEntry(InProcess provider) throws Exception {
    for (int change = 0; change < 3; change++) {
      Cache<String, Object> cache = withOld(provider);
      Node reader = new Node(cache, NEAR).holding("old");
      cache.clear(); // Sends no event, like an eviction.
      MemoizedRates other = new Node(cache, NEAR).rates;
      switch (change) {
        case 0 -> other.keepCache().invalidate(1);
        case 1 -> other.keepCache().clear();
        default -> other.keep(1, "new");
      }
      reader.awaitChangeTo("new");
    }
  }

  @Test
  void theLifetimeBoundsStalenessWhenEventsAreLost() throws Exception {
    Cache<String, Object> cache = withOld(InProcess.CAFFEINE);
    Node reader = deaf(cache).holding("old");
    new Node(cache, NEAR).rates.keepCache().invalidate(1);
    Rates.NEAR_NANOS.addAndGet(LIFETIME.toNanos() - 1);
    assertThat(reader.rates.keep(1, "new")).isEqualTo("old");
    Rates.NEAR_NANOS.addAndGet(1);
    assertThat(reader.rates.keep(1, "new")).isEqualTo("new");
  }

  @Test
  void thisJvmsOwnChangesNeedNoEvent() throws Exception {
    Node node = deaf(withOld(InProcess.CAFFEINE)).holding("old");
    MemoizedRates sibling = new MemoizedRates("eu");
    sibling.keepCache().invalidate(1);
    assertThat(node.rates.keep(1, "second")).isEqualTo("second");
    node.holding("second");
    sibling.keepCache().clear();
    assertThat(node.rates.keep(1, "third")).isEqualTo("third");
    node.holding("third");
    sibling.keepCache().put(1, "put");
    assertThat(node.rates.keepCache().peek(1)).hasValue("put");
  }

  @Test
  void instancesShareOneBoundedNearCacheAndOneListener() throws Exception {
    Node node = deaf(withOld(InProcess.CAFFEINE)).holding("old");
    int reads = node.gate.reads();
    assertThat(new MemoizedRates("eu").keep(1, "new")).isEqualTo("old");
    assertThat(node.gate.reads()).isEqualTo(reads);
    assertThat(new MemoizedRates("us").keep(1, "new")).isEqualTo("new");
    assertThat(node.gate.count("registerCacheEntryListener")).isEqualTo(1);

    for (int round = 0; round < 3; round++) {
      reads = node.gate.reads();
      for (int id = 0; id < 30; id++) {
        node.rates.keep(id, "any");
      }
    }
    assertThat(node.gate.reads() - reads).isAtLeast(30 - 10);
  }

  @Test
  void aMissIsOneReadAndANullIsANearHit() {
    Node node = deaf(InProcess.CAFFEINE.newCache());
    assertThat(node.rates.keep(1, null)).isNull();
    assertThat(node.gate.reads()).isEqualTo(1);
    for (int i = 0; i < 5; i++) {
      assertThat(node.rates.keep(1, "not a hit")).isNull();
    }
    assertThat(node.gate.reads()).isEqualTo(2);
  }

  @Test
  void aReadThatAnInvalidationOvertakesIsNotKept() throws Exception {
    CountDownLatch read = new CountDownLatch(1);
    CountDownLatch invalidated = new CountDownLatch(1);
    NearCache near = new NearCache(NEAR.near, () -> 0);
    CompletableFuture<Object> slow = CompletableFuture.supplyAsync(() -> near.get("key", () -> {
      read.countDown();
      awaitUninterruptibly(invalidated);
      return "old";
    }));
    read.await();
    near.dropStartingWith("k");
    invalidated.countDown();
    assertThat(slow.get()).isEqualTo("old");
    assertThat(near.get("key", () -> "new")).isEqualTo("new");
  }

  @Test
  void withoutAListenerThereIsNoNearCache() {
    try (Warnings warnings = new Warnings()) {
      Node node = new Node(withOld(InProcess.CAFFEINE), NEAR, request -> {
        if (request.endsWith("Listener")) {
          throw new CacheException("not supported");
        }
        return true;
      });
      for (int i = 0; i < 3; i++) {
        assertThat(node.rates.keep(1, "new")).isEqualTo("old");
      }
      assertThat(node.gate.reads()).isEqualTo(3);
      assertThat(warnings.messages().get(0)).contains("so the near cache is not used");
    }
  }
}
