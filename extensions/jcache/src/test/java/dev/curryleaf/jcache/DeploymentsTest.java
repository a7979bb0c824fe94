package dev.curryleaf.jcache;

import static com.google.common.truth.Truth.assertThat;

import javax.cache.Cache;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Deployments in class loaders of their own share an in-process cache. */
final class DeploymentsTest {
  private final Warnings warnings = new Warnings();

  @AfterEach
  void close() {
    warnings.close();
  }

  @ParameterizedTest
  @EnumSource
  void aResultIsUsedOnlyIfItsClassesKeptTheirShape(InProcess provider) throws Exception {
    Cache<String, Object> cache = provider.newCache();
    Application first = Deployment.V1.start(cache, "");
    assertThat(RollOuts.results(first)).isEqualTo(RollOuts.ofV1("miss"));
    assertThat(RollOuts.results(Deployment.V1.start(cache, ""))).isEqualTo(RollOuts.ofV1("hit"));

    assertThat(RollOuts.results(Deployment.V2.start(cache, ""))).isEqualTo(RollOuts.ofV2AfterV1());
    assertThat(first.ask("state")).isEqualTo("miss PAID");
    assertThat(warnings.records).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void anotherVersionIsAMissButGetsInvalidations(InProcess provider) throws Exception {
    Cache<String, Object> cache = provider.newCache();
    Application released = Deployment.V1_ON_RELEASED_STORE.start(cache, "");
    Application euros = Deployment.V1.start(cache, "euros");
    Application cents = Deployment.V1.start(cache, "cents");
    released.ask("thing tea");
    assertThat(euros.ask("thing tea")).isEqualTo("miss tea");
    assertThat(cents.ask("thing tea")).isEqualTo("miss tea");
    assertThat(cents.ask("thing tea")).isEqualTo("hit tea");
    euros.ask("invalidate tea");
    assertThat(cents.ask("thing tea")).isEqualTo("miss tea");
  }

  @ParameterizedTest
  @EnumSource
  void theReleasedStoreAndThisOneShareACache(InProcess provider) throws Exception {
    Cache<String, Object> cache = provider.newCache();
    RollOuts.assertReleasesShare(
        Deployment.V1_ON_RELEASED_STORE.start(cache, ""), Deployment.V1.start(cache, ""));
  }

  @ParameterizedTest
  @EnumSource
  void objectsOfAnEarlierClassLoaderAreMisses(InProcess provider) throws Exception {
    for (boolean byValue : new boolean[] {true, false}) {
      for (Deployment before : new Deployment[] {Deployment.V1_ON_RELEASED_STORE, Deployment.V1}) {
        ClassLoader earlier = before.load();
        Cache<String, Object> cache = provider.newCache(earlier, byValue);
        assertThat(Deployment.start(earlier, cache, "").ask("brands")).isEqualTo("miss Acme");

        Application reloaded = Deployment.V1.start(cache, "");
        boolean isFormat2Text = byValue && before == Deployment.V1;
        assertThat(reloaded.ask("brands")).isEqualTo(isFormat2Text ? "hit Acme" : "miss Acme");
        assertThat(reloaded.ask("brands")).isEqualTo("hit Acme");
      }
    }
  }
}
