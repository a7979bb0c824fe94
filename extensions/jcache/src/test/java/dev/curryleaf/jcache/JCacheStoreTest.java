package dev.curryleaf.jcache;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.github.benmanes.caffeine.jcache.spi.CaffeineCachingProvider;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import javax.cache.Cache;
import javax.cache.CacheException;
import javax.cache.CacheManager;
import javax.cache.configuration.MutableConfiguration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Runs generated code against an in-process provider that stores by value. */
final class JCacheStoreTest {
  private static final String ECHO_TEA =
      "curryleaf:1:dev.curryleaf.jcache.Rates.echo(java.lang.String):scope(\"eu\"):(\"tea\")";

  private final CacheManager manager = new CaffeineCachingProvider().getCacheManager();
  private final Cache<String, Object> cache = create("rates");
  private final Gate gate = new Gate(cache);
  private final Warnings warnings = new Warnings();
  private final AtomicBoolean down = new AtomicBoolean();
  private final MemoizedRates rates = new MemoizedRates("eu");

  /** Like a class that has changed since it was stored. */
  private static final class Spoiled implements Serializable {
    private static final long serialVersionUID = 1;
    static boolean unreadable;

    private Object readResolve() throws InvalidObjectException {
      if (unreadable) {
        throw new InvalidObjectException("spoiled");
      }
      return this;
    }
  }

  @BeforeEach
  void connectThroughASwitch() {
    gate.hook = request -> {
      if (down.get()) {
        throw new CacheException("down");
      }
      return true;
    };
    Rates.use(gate.cache, Rates.PATIENT);
  }

  @AfterEach
  void close() {
    warnings.close();
    manager.getCachingProvider().close();
  }

  private Cache<String, Object> create(String name) {
    return manager.createCache(
        name, new MutableConfiguration<String, Object>().setTypes(String.class, Object.class));
  }

  private Map<String, Object> contents() {
    Map<String, Object> contents = new HashMap<>();
    cache.forEach(entry -> contents.put(entry.getKey(), entry.getValue()));
    return contents;
  }

  @Test
  void nullsAndTheirLookalikesComeBackAsTheyWere() {
    List<String> texts =
        Arrays.asList(null, "", "curryleaf:1:null", "curryleaf:1:text:", "curryleaf:");
    for (String text : texts) {
      assertThat(Arrays.asList(rates.echo(text), rates.echo(text))).containsExactly(text, text);
      assertThat(rates.later(text).join()).isEqualTo(text);
      assertThat(rates.later(text).join()).isEqualTo(text);
    }
    assertThat(rates.calls).isEqualTo(2 * texts.size());
    assertThat(warnings.records).isEmpty();
  }

  @Test
  void methodsAndOverloadsHaveSeparateEntries() {
    for (int round = 0; round < 2; round++) {
      assertThat(List.of(rates.rate(1), rates.rate(1L), rates.rateOf(1), rates.rateOf(1L)))
          .containsExactly(1, 2, 3, 4)
          .inOrder();
    }
  }

  @Test
  void instancesShareOnlyByScope() {
    MemoizedRates same = new MemoizedRates("eu");
    List<MemoizedRates> apart =
        List.of(new MemoizedRates("us"), new MemoizedRates(null), new MemoizedRates(null));
    rates.echo("tea");
    same.echo("tea");
    assertThat(same.calls).isEqualTo(0);
    for (MemoizedRates other : apart) {
      other.echo("tea");
      other.echo("tea");
      assertThat(other.calls).isEqualTo(1);
    }
    same.echoCache().invalidate("tea");
    rates.echo("tea");
    assertThat(rates.calls).isEqualTo(2);
  }

  @Test
  void clearAndSizeKeepToTheirMethodAndScope() {
    cache.put("foreign", "entry");
    rates.rateOf(1);
    new MemoizedRates("eu\"):").rate(1);
    new MemoizedRates("europe").rate(1);
    new MemoizedRates(null).rate(1);
    Map<String, Object> others = contents();

    IntStream.range(0, 1_201).forEach(rates::rate);
    assertThat(rates.rateCache().size()).isEqualTo(1_201);
    rates.rateCache().clear();
    assertThat(contents()).isEqualTo(others);
  }

  @Test
  void anUnknownTypeIsRefusedUnlessKeyOfKnowsIt() {
    assertThat(rates.rateOf(List.of(Path.of("a")))).isEqualTo(rates.rateOf(List.of(Path.of("a"))));
    assertThat(assertThrows(IllegalArgumentException.class, () -> rates.rateOf(new Object())))
        .hasMessageThat()
        .contains("Rates.rateOf(java.lang.Object): a java.lang.Object cannot be part of");
    assertThat(rates.calls).isEqualTo(1);
  }

  @Test
  void duringAnOutageCallsAnswerAndRemovalsThrow() {
    rates.echo("tea");
    down.set(true);
    for (int i = 0; i < 20; i++) {
      assertThat(rates.echo("tea")).isEqualTo("tea");
    }
    assertThat(warnings.records).hasSize(2);
    assertThat(assertThrows(CacheException.class, () -> rates.echoCache().invalidate("tea")))
        .hasMessageThat()
        .contains("Rates.echo(java.lang.String): could not invalidate");
    assertThrows(CacheException.class, () -> rates.echoCache().clear());
    assertThrows(CacheException.class, () -> rates.echoCache().size());

    down.set(false);
    rates.echo("tea");
    assertThat(rates.calls).isEqualTo(21);
  }

  @Test
  void aCacheThatIsMissingAtFirstOrClosedLaterIsFoundAgain() {
    Rates.connector = () -> manager.getCache("late", String.class, Object.class);
    assertThat(rates.echo("tea")).isEqualTo("tea");
    assertThat(warnings.records.get(0).getThrown()).hasMessageThat().contains("returned null");
    assertThrows(CacheException.class, () -> rates.echoCache().invalidate("tea"));

    for (int expectedCalls : new int[] {2, 3}) {
      create("late");
      rates.echo("tea");
      rates.echo("tea");
      assertThat(rates.calls).isEqualTo(expectedCalls);
      manager.destroyCache("late");
    }
  }

  @Test
  void anUnreadableValueIsLoggedAndReplaced() {
    Rates.connector = () -> cache;
    Spoiled.unreadable = false;
    cache.put(ECHO_TEA, new Spoiled());
    Spoiled.unreadable = true;
    assertThat(rates.echo("tea")).isEqualTo("tea");
    assertThat(warnings.messages().get(0)).contains("could not read");
    assertThat((String) cache.get(ECHO_TEA)).endsWith(":text:tea");
  }

  @Test
  void anUnreadableValueStopsClearButCanBeInvalidated() {
    Rates.connector = () -> cache;
    Spoiled.unreadable = false;
    cache.put(ECHO_TEA, new Spoiled());
    Spoiled.unreadable = true;
    assertThrows(CacheException.class, () -> rates.echoCache().clear());
    rates.echoCache().invalidate("tea");
    assertThat(contents()).isEmpty();
  }

  @Test
  void connectMayUseTheMethodItself() {
    Rates.connector = () -> manager.getCache(rates.echo("rates"), String.class, Object.class);
    rates.echo("tea");
    assertThat(contents().keySet()).containsExactly(ECHO_TEA);
  }

  @Test
  void aValueOfAnotherTypeOrFormatIsReplaced() {
    for (Object wrong : List.of(42, "curryleaf:3:null")) {
      cache.put(ECHO_TEA, wrong);
      assertThat(rates.echo("tea")).isEqualTo("tea");
      assertThat((String) cache.get(ECHO_TEA)).endsWith(":text:tea");
    }
  }

  @Test
  void peekAndPutGoThroughTheCache() {
    MemoizedRates other = new MemoizedRates("eu");
    assertThat(other.echoCache().peek("tea")).isEmpty();
    rates.echo("tea");
    assertThat(other.echoCache().peek("tea")).hasValue("tea");
    rates.echoCache().put("tea", "put");
    assertThat(other.echo("tea")).isEqualTo("put");

    CompletableFuture<String> pending = new CompletableFuture<>();
    rates.laterCache().put("tea", pending);
    CompletableFuture<String> answer = rates.later("tea");
    pending.complete("put later");
    assertThat(answer.join()).isEqualTo("put later");
    assertThat(other.laterCache().peek("tea").orElseThrow().join()).isEqualTo("put later");
    assertThat(other.calls).isEqualTo(0);
  }

  @Test
  void aPutThatFailsDoesNotLeaveTheOldResultInSilence() {
    rates.keep(1, "old");
    down.set(true);
    assertThrows(CacheException.class, () -> rates.keepCache().put(1, "new"));
    down.set(false);
    rates.keepCache().put(1, new Object());
    assertThat(rates.keepCache().peek(1)).isEmpty();
    assertThat(warnings.causes()).contains("cannot be stored");
  }

  @Test
  void aDedicatedCacheIsClearedByItsProvider() {
    Rates.options = Rates.PATIENT.dedicatedCache();
    IntStream.range(0, 3).forEach(rates::rateOf);
    gate.requests.clear();
    rates.rateOfCache().clear();
    assertThat(gate.requests).contains("clear");
    assertThat(gate.requests).doesNotContain("iterator");
    assertThat(contents()).isEmpty();
  }

  @Test
  void aCounterTakesThePlaceOfReadingEveryEntry() {
    Rates.options = Rates.PATIENT.dedicatedCache(
        () -> cache.unwrap(com.github.benmanes.caffeine.cache.Cache.class).estimatedSize());
    IntStream.range(0, 3).forEach(rates::rateOf);
    assertThat(rates.rateOfCache().size()).isEqualTo(3);
    assertThat(gate.requests).doesNotContain("iterator");
  }

  @Test
  void connectHasTheCallersContextClassLoader() {
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    ClassLoader other = new ClassLoader(own) {};
    List<ClassLoader> seen = new CopyOnWriteArrayList<>();
    Rates.connector = () -> {
      seen.add(Thread.currentThread().getContextClassLoader());
      return cache;
    };
    Thread.currentThread().setContextClassLoader(other);
    try {
      rates.echo("tea");
    } finally {
      Thread.currentThread().setContextClassLoader(own);
    }
    assertThat(seen).containsExactly(other);
  }

  @Test
  void anInterruptedCallerStillReachesTheCacheAndKeepsItsInterrupt() {
    rates.echo("tea");
    Thread.currentThread().interrupt();
    try {
      rates.echoCache().invalidate("tea");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(contents()).isEmpty();
  }

  @Test
  void optionsThatMakeNoSenseAreRefused() {
    JCacheOptions options = JCacheOptions.defaults();
    Map<String, Executable> mistakes = Map.of(
        "version is empty", () -> options.version(""),
        "timeout must be more than zero", () -> options.timeout(Duration.ZERO),
        "connectTimeout must be", () -> options.connectTimeout(Duration.ofSeconds(-1)),
        "maxSize must be at least 1", () -> options.nearCache(0, Duration.ofSeconds(1)),
        "lifetime must be", () -> options.nearCache(1, Duration.ZERO));
    mistakes.forEach(
        (message, mistake) -> assertThat(assertThrows(IllegalArgumentException.class, mistake))
            .hasMessageThat()
            .contains(message));
  }

  @Test
  void theTimeoutCoversConnectingUnlessThatHasItsOwn() {
    JCacheOptions options = JCacheOptions.defaults().timeout(Duration.ofNanos(3));
    assertThat(options.connectTimeoutNanos()).isEqualTo(3);
    assertThat(options.connectTimeout(Duration.ofNanos(9)).connectTimeoutNanos())
        .isEqualTo(9);
    assertThat(options.timeout(ChronoUnit.FOREVER.getDuration()).timeoutNanos()).isGreaterThan(0L);
  }
}
