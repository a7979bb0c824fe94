package dev.curryleaf.spring;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.testing.GcFinalization;
import dev.curryleaf.Memoized;
import dev.curryleaf.NotKey;
import dev.curryleaf.memo.Memo;
import dev.curryleaf.memo.MemoScope;
import dev.curryleaf.memo.Memos;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.configurationmetadata.ConfigurationMetadataRepositoryJsonBuilder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Settings come from each context's own {@code Environment}. */
@ExtendWith(OutputCaptureExtension.class)
final class SettingsTest {
  private static final String NAME = "dev.curryleaf.spring.SettingsTest.Squares.squareOf";
  private static final String MAX_SIZE = "curryleaf.caches." + NAME + ".max-size";

  static class Squares implements InitializingBean {
    @Memoized(maxSize = 100)
    int squareOf(int n) {
      return n * n;
    }

    @Override
    public void afterPropertiesSet() {
      IntStream.range(0, 10).forEach(this::squareOf);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        MAX_SIZE,
        "curryleaf.caches." + NAME + ".maxSize",
        "curryleaf.caches[" + NAME + "].max_size",
        "curryleaf.caches.dev.curryleaf.spring.settings-test.squares.square-of.max-size"
      })
  void readsBootsSpellings(String key, CapturedOutput output) {
    try (var context = start(properties(Map.of(key, "${three}", "three", 3)))) {
      assertThat(kept(context)).isEqualTo(3);
      assertThat(output.getAll()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"MAXSIZE", "MAX_SIZE"})
  void environmentVariableWinsOverAFile(String attribute, CapturedOutput output) {
    String variable = "CURRYLEAF_CACHES_DEV_CURRYLEAF_SPRING_SETTINGSTEST_SQUARES_SQUAREOF_";
    var variables = new SystemEnvironmentPropertySource(
        "test-systemEnvironment", Map.of(variable + attribute, "4"));
    try (var context = start(variables, properties(Map.of(MAX_SIZE, 3)))) {
      assertThat(kept(context)).isEqualTo(4);
      assertThat(output.getAll()).isEmpty();
    }
  }

  @Test
  void contextsSeeNeitherEachOthersSettingsNorCaches() {
    try (var off = start(properties(Map.of("curryleaf.enabled", false)));
        var small = start(properties(Map.of(MAX_SIZE, 3)));
        var plain = start()) {
      assertThat(kept(off)).isEqualTo(0);
      assertThat(kept(small)).isEqualTo(3);
      small.getBean(MemoScope.class).all().forEach(Memo::clear);
      assertThat(kept(small)).isEqualTo(0);
      assertThat(kept(plain)).isEqualTo(10);
    }
  }

  static final class Early {
    private Early() {}

    @Memoized
    static int count(@NotKey AtomicInteger runs) {
      return runs.incrementAndGet();
    }
  }

  static final class Late {
    private Late() {}

    @Memoized
    static int count(@NotKey AtomicInteger runs) {
      return runs.incrementAndGet();
    }
  }

  @Test
  @SuppressWarnings("try")
  void staticCachesTakeTheOldestOpenContextsSettings() {
    var runs = new AtomicInteger();
    try (var oldest = start(properties(Map.of("curryleaf.enabled", false)));
        var younger = start()) {
      SettingsTest_EarlyFn.count(runs);
      assertThat(SettingsTest_EarlyFn.count(runs)).isEqualTo(2);
    }
    SettingsTest_LateFn.count(runs);
    assertThat(SettingsTest_LateFn.count(runs)).isEqualTo(3);
  }

  @Test
  void closingReleasesTheContext() {
    var context = start();
    var environment = new WeakReference<>(context.getEnvironment());
    var bean = new WeakReference<>(context.getBean(Squares.class));
    context.close();
    context = null;
    GcFinalization.awaitClear(environment);
    GcFinalization.awaitClear(bean);
    assertThat(Memos.named(NAME).map(Memo::size).orElse(0L)).isEqualTo(0);
  }

  @Test
  void warnsOfSettingsThatNothingReads(CapturedOutput output) {
    String early = "curryleaf.caches.dev.curryleaf.spring.SettingsTest.Early.count.enabled";
    String misspelt = MAX_SIZE.replace("squareOf", "squareOff");
    String unknown = MAX_SIZE.replace("max-size", "ttl");
    start(properties(Map.of(early, true, misspelt, 3, unknown, "5m", "curryleaf.version", 1)))
        .close();
    assertThat(output.getAll().lines().toList()).hasSize(2);
    assertThat(output.getAll())
        .contains(misspelt + " names no cache of a bean; the caches are [" + NAME + "]");
    assertThat(output.getAll()).contains(unknown + " is not a setting");
  }

  @Test
  void metadataDescribesTheSettings() throws Exception {
    var metadata = ConfigurationMetadataRepositoryJsonBuilder.create();
    var folder = CacheProperties.class.getProtectionDomain().getCodeSource().getLocation();
    try (InputStream json = folder
        .toURI()
        .resolve("META-INF/spring-configuration-metadata.json")
        .toURL()
        .openStream()) {
      metadata.withJsonResource(json);
    }
    var properties = metadata.build().getAllProperties();
    assertThat(properties.keySet()).containsExactly("curryleaf.enabled", "curryleaf.caches");
    assertThat(properties.get("curryleaf.caches").getType())
        .endsWith("," + CacheProperties.class.getName() + ">");
  }

  private static long kept(AnnotationConfigApplicationContext context) {
    return context.getBean(MemoizedSettingsTest_Squares.class).squareOfCache().size();
  }

  private static PropertySource<?> properties(Map<String, Object> values) {
    return new MapPropertySource("file", values);
  }

  private static AnnotationConfigApplicationContext start(PropertySource<?>... sources) {
    return Contexts.start(
        setUp -> {
          for (PropertySource<?> source : sources) {
            setUp.getEnvironment().getPropertySources().addLast(source);
          }
        },
        Squares.class);
  }
}
