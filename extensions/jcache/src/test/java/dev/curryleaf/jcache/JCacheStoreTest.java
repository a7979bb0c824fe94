package dev.curryleaf.jcache;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.github.benmanes.caffeine.jcache.spi.CaffeineCachingProvider;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import javax.cache.Cache;
import javax.cache.CacheException;
import javax.cache.CacheManager;
import javax.cache.configuration.MutableConfiguration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs generated code against an in-process provider that stores by value. */
final class JCacheStoreTest {
  private static final String ECHO_TEA =
      "curryleaf:1:dev.curryleaf.jcache.Rates.echo(java.lang.String):scope(\"eu\"):(\"tea\")";

  private final CacheManager manager = new CaffeineCachingProvider().getCacheManager();
  private final Cache<String, Object> cache = create("rates");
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
    @SuppressWarnings("unchecked") // It forwards to a cache of these types.
    Cache<String, Object> switchable = (Cache<String, Object>) Proxy.newProxyInstance(
        getClass().getClassLoader(), new Class<?>[] {Cache.class}, (proxy, method, arguments) -> {
          if (down.get() && !method.getName().equals("isClosed")) {
            throw new CacheException("down");
          }
          return method.invoke(cache, arguments);
        });
    Rates.connector = () -> switchable;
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
  void theStoredFormatIsFixed() {
    RatesFn.greet("Ada");
    rates.rate(7L);
    rates.echo(null);
    rates.echo("curryleaf:x");
    String start = "curryleaf:1:dev.curryleaf.jcache.Rates.";
    assertThat(contents())
        .containsExactly(
            start + "greet(java.lang.String):static:(\"Ada\")", "hello Ada",
            start + "rate(long):scope(\"eu\"):(long(7))", 1,
            start + "echo(java.lang.String):scope(\"eu\"):(null)", "curryleaf:1:null",
            start + "echo(java.lang.String):scope(\"eu\"):(\"curryleaf:x\")",
                "curryleaf:1:text:curryleaf:x");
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
    assertThat(cache.get(ECHO_TEA)).isEqualTo("tea");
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
    assertThat(contents()).containsExactly(ECHO_TEA, "tea");
  }

  @Test
  void aValueOfAnotherTypeOrFormatIsReplaced() {
    for (Object wrong : List.of(42, "curryleaf:2:null")) {
      cache.put(ECHO_TEA, wrong);
      assertThat(rates.echo("tea")).isEqualTo("tea");
      assertThat(cache.get(ECHO_TEA)).isEqualTo("tea");
    }
  }

  @Test
  void aResultThatTheProviderRefusesIsStillReturned() {
    assertThat(rates.unserializable()).isNotSameInstanceAs(rates.unserializable());
    assertThat(warnings.messages())
        .containsExactly("dev.curryleaf.jcache.Rates.unserializable():"
            + " could not write to its cache, so the result is not kept");
  }
}
