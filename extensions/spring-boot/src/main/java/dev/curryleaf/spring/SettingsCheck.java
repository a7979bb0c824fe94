package dev.curryleaf.spring;

import static dev.curryleaf.spring.EnvironmentSettings.bare;
import static java.util.stream.Collectors.joining;

import dev.curryleaf.memo.Memo;
import dev.curryleaf.memo.MemoScope;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;
import org.springframework.util.ClassUtils;

/** Warns at start-up of settings that no cache will read, such as misspelt ones. */
final class SettingsCheck implements SmartInitializingSingleton {
  private static final Log LOG = LogFactory.getLog(SettingsCheck.class);
  private static final String CACHES = "curryleaf.caches.";
  private static final List<String> ATTRIBUTES = Stream.of(
          CacheProperties.class.getRecordComponents())
      .map(RecordComponent::getName)
      .map(DataObjectPropertyName::toDashedForm)
      .toList();

  private final EnvironmentSettings settings;
  private final MemoScope scope;
  private final CachedTypes types;
  private final CacheNames cacheNames;

  SettingsCheck(
      EnvironmentSettings settings, MemoScope scope, CachedTypes types, CacheNames cacheNames) {
    this.settings = settings;
    this.scope = scope;
    this.types = types;
    this.cacheNames = cacheNames;
  }

  @Override
  public void afterSingletonsInstantiated() {
    settings.listed().forEach((key, property) -> check(key, spellingOf(property.getName())));
  }

  private void check(String key, String spelling) {
    if (key.equals(bare("curryleaf.enabled"))) {
      return;
    }
    Optional<String> attribute =
        ATTRIBUTES.stream().filter(name -> key.endsWith(bare(name))).findFirst();
    if (!spelling.startsWith(CACHES) || attribute.isEmpty()) {
      LOG.warn(spelling + " is not a setting; use curryleaf.enabled, or " + CACHES
          + "PACKAGE.CLASS.METHOD with one of " + ATTRIBUTES);
      return;
    }
    List<String> names =
        scope.all().stream().map(Memo::name).distinct().sorted().toList();
    boolean known = Stream.concat(names.stream(), types.cacheNames())
        .anyMatch(name -> bare(CACHES + name + attribute.get()).equals(key));
    // Static methods have no bean, and a test slice leaves beans out.
    String cache = ClassUtils.getPackageName(spelling.substring(CACHES.length()));
    if (!known && cacheNames.methodsNamed(cache).isEmpty()) {
      LOG.warn(spelling + " names no cache of a bean; the caches are " + names);
    }
  }

  private static String spellingOf(ConfigurationPropertyName name) {
    return IntStream.range(0, name.getNumberOfElements())
        .mapToObj(element -> name.getElement(element, element < 2 ? Form.UNIFORM : Form.ORIGINAL))
        .collect(joining("."));
  }
}
