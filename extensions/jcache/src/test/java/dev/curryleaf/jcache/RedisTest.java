package dev.curryleaf.jcache;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.jcache.Eventually.eventually;
import static dev.curryleaf.jcache.Eventually.eventuallyHits;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javax.cache.Cache;
import javax.cache.CacheException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.redisson.api.RedissonClient;

/** Runs the store on Redisson and a {@code redis-server} of the test's own, on loopback. */
@Tag("long")
@Timeout(value = 400, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class RedisTest {
  private Processes processes;
  private RedissonClient client;

  @BeforeEach
  void prepare(@TempDir Path folder) throws IOException {
    processes = new Processes(folder);
  }

  @AfterEach
  void stopEverything() throws InterruptedException {
    try {
      if (client != null) {
        client.shutdown();
      }
    } finally {
      processes.stopAll();
    }
  }

  private Cache<String, Object> cacheInThisJvm(boolean byValue) {
    client = RedisNode.client(processes.port);
    return RedisNode.cache(client, "rates", byValue);
  }

  private Application quotes(String name, String options) throws IOException {
    return processes.startNode(List.of(), "quotes", name, options);
  }

  private Application shop(Deployment deployment, String version) throws IOException {
    return processes.startNode(deployment.classPath(), "shop", version);
  }

  private static void awaitAnswer(Application node, String request, String answer)
      throws Exception {
    eventually(request + " gives " + answer, () -> node.ask(request).equals(answer));
  }

  @Test
  void twoJvmsShareResultsThoughOneStartsBeforeRedis() throws Exception {
    Application first = quotes("first", "remote");
    assertThat(first.ask("quote tea")).isEqualTo("miss [tea] by first");
    assertThat(first.ask("warnings")).contains("could not read from its cache");
    processes.startRedis();
    awaitAnswer(first, "quote tea", "hit [tea] by first");

    Application second = quotes("second", "remote");
    assertThat(first.ask("quote nothing")).isEqualTo("miss null");
    assertThat(second.ask("quote tea")).isEqualTo("hit [tea] by first");
    assertThat(second.ask("quote nothing")).isEqualTo("hit null");

    assertThat(first.ask("invalidate tea")).isEqualTo("done");
    assertThat(second.ask("quote tea")).isEqualTo("miss [tea] by second");
    assertThat(first.ask("quote tea")).isEqualTo("hit [tea] by second");

    assertThat(second.ask("size")).isEqualTo("2");
    assertThat(first.ask("clear")).isEqualTo("done");
    assertThat(second.ask("size")).isEqualTo("0");
    assertThat(second.ask("warnings")).isEqualTo("[]");
  }

  @Test
  void nearCachesOfThreeJvmsHearInvalidationsThroughARestart() throws Exception {
    Process redis = processes.startRedis();
    Application a = quotes("a", "near");
    Application b = quotes("b", "near");
    Application c = quotes("c", "near");
    List<Application> all = List.of(a, b, c);

    assertThat(a.ask("quote tea")).isEqualTo("miss [tea] by a");
    awaitNear(all, "a");
    assertThat(b.ask("invalidate tea")).isEqualTo("done");
    assertThat(b.ask("quote tea")).isEqualTo("miss [tea] by b");
    awaitNear(all, "b");
    assertThat(c.ask("clear")).isEqualTo("done");
    awaitAnswer(a, "quote tea", "miss [tea] by a");
    awaitNear(all, "a");

    redis.destroyForcibly().waitFor();
    assertThat(b.ask("quote tea")).isEqualTo("near [tea] by a");
    processes.startRedis();

    // Redis has lost the entry. Events are lost too until each client has subscribed again.
    eventually("an invalidation reaches b", () -> {
      c.ask("invalidate tea");
      return !b.ask("quote tea").equals("near [tea] by a");
    });
    eventually("an invalidation reaches a", () -> {
      c.ask("invalidate tea");
      return !a.ask("quote tea").startsWith("near");
    });
    eventually("all three share again", () -> {
      b.ask("invalidate tea");
      return c.ask("quote tea").equals("miss [tea] by c");
    });
    awaitNear(all, "c");
    assertThat(a.ask("invalidate tea")).isEqualTo("done");
    assertThat(a.ask("quote tea")).isEqualTo("miss [tea] by a");
    awaitNear(all, "a");
  }

  private static void awaitNear(List<Application> nodes, String author) throws Exception {
    for (Application node : nodes) {
      awaitAnswer(node, "quote tea", "near [tea] by " + author);
    }
  }

  @Test
  void aRollOutFromTheReleasedStoreGivesNoWrongAnswer() throws Exception {
    processes.startRedis();
    Application released = shop(Deployment.V1_ON_RELEASED_STORE, "");
    Application upgraded = shop(Deployment.V1, "");
    Application changed = shop(Deployment.V2, "");
    RollOuts.assertReleasesShare(released, upgraded);

    // All are in format 1, which Kryo reads into the changed classes without complaint.
    assertThat(RollOuts.results(released)).isEqualTo(RollOuts.ofV1("miss"));
    assertThat(RollOuts.results(upgraded)).isEqualTo(RollOuts.ofV1("hit"));
    assertThat(RollOuts.results(changed)).isEqualTo(RollOuts.ofV2AfterV1());

    // And the same once they are in format 2.
    assertThat(upgraded.ask("state")).isEqualTo("miss PAID");
    assertThat(changed.ask("state")).isEqualTo("miss PAID");
    assertThat(released.ask("state")).isEqualTo("miss PAID");
  }

  @Test
  void anUpgradeThatAlsoChangesClassesIsSafeWithAVersion() throws Exception {
    processes.startRedis();
    Application released = shop(Deployment.V1_ON_RELEASED_STORE, "");
    Application changed = shop(Deployment.V2, "2");
    assertThat(RollOuts.results(released)).isEqualTo(RollOuts.ofV1("miss"));
    assertThat(RollOuts.results(changed))
        .isEqualTo(RollOuts.ofV2AfterV1().stream()
            .map(answer -> answer.replace("hit", "miss"))
            .toList());
    assertThat(RollOuts.results(released)).isEqualTo(RollOuts.ofV1("miss"));
  }

  @Test
  void theJvmsSerialFilterApplies() throws Exception {
    processes.startRedis();
    processes.jvmOptions.add("-Djdk.serialFilter=!shop.Model$Box;shop.*;java.base/*;!*");
    Application shop = shop(Deployment.V1, "");
    RollOuts.results(shop);
    assertThat(shop.ask("customers")).startsWith("hit");
    assertThat(shop.ask("box")).startsWith("miss");
  }

  @Test
  void hitsEqualTheirMissesEvenIfTheCacheClaimsToStoreByReference() throws Exception {
    processes.startRedis();
    Samples.assertHitsEqualTheirMisses(cacheInThisJvm(false));
  }

  @Test
  void aFormat1ValueThatTheCodecCannotReadIsReplaced() throws Exception {
    processes.startRedis();
    Cache<String, Object> cache = cacheInThisJvm(true);
    Rates.use(cache, Rates.PATIENT);
    cache.put(
        "curryleaf:1:dev.curryleaf.jcache.Rates.keep(int):scope(\"eu\"):(int(1))",
        new HashMap<>(Map.of("a", 1)).keySet());
    MemoizedRates rates = new MemoizedRates("eu");
    try (Warnings warnings = new Warnings()) {
      assertThat(rates.keep(1, "computed")).isEqualTo("computed");
      assertThat(warnings.causes()).doesNotContain("no answer");
    }
    eventually(
        "it is replaced", () -> rates.keep(1, "computed").equals(rates.keep(1, "not a hit")));
  }

  @Test
  void aFutureThatTheClientsOwnThreadCompletesIsKept() throws Exception {
    processes.startRedis();
    Rates.use(cacheInThisJvm(true), Rates.PATIENT);
    MemoizedRates rates = new MemoizedRates("eu");
    CompletableFuture<Object> source =
        client.getBlockingQueue("queue").takeAsync().toCompletableFuture();
    CompletableFuture<Object> answer = rates.await(1, source);
    client.getBlockingQueue("queue").add("tea");
    assertThat(answer.get()).isEqualTo("tea");
    assertThat(rates.await(1, new CompletableFuture<>()).getNow("not a hit")).isEqualTo("tea");
  }

  @Test
  void callsGoOnWhileRedisIsDownAndUseItWhenItIsBack() throws Exception {
    Process redis = processes.startRedis();
    Rates.use(cacheInThisJvm(true), JCacheOptions.defaults().timeout(Duration.ofMillis(200)));
    MemoizedRates rates = new MemoizedRates("eu");
    eventuallyHits(() -> rates.rate(1));

    redis.destroyForcibly().waitFor();
    try (Warnings warnings = new Warnings()) {
      assertThat(rates.rate(1)).isNotEqualTo(rates.rate(1));
      assertThat(rates.echo("tea")).isEqualTo("tea");
      assertThat(warnings.messages().toString()).contains("echo(java.lang.String): could not read");
    }
    assertThrows(CacheException.class, () -> rates.echoCache().invalidate("tea"));

    processes.startRedis();
    eventuallyHits(() -> rates.rate(1));
  }

  @Test
  void aDedicatedCacheIsCountedAndClearedByRedis() throws Exception {
    processes.startRedis();
    Rates.use(
        cacheInThisJvm(true),
        Rates.PATIENT.dedicatedCache(() -> client.getMap("rates").size()));
    MemoizedRates rates = new MemoizedRates("eu");
    IntStream.range(0, 20).forEach(rates::rateOf);
    assertThat(rates.rateOfCache().size()).isEqualTo(20);
    rates.rateOfCache().clear();
    assertThat(rates.rateOfCache().size()).isEqualTo(0);
  }
}
