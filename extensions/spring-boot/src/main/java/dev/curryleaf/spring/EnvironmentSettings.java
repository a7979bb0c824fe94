package dev.curryleaf.spring;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * Reads settings from the {@code Environment}. A cache's name has dots and capitals, which Boot's
 * own relaxed look-up does not take, so keys are compared by their letters and digits alone.
 */
final class EnvironmentSettings {
  private static final ConfigurationPropertyName PREFIX = ConfigurationPropertyName.of("curryleaf");
  private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]");

  private final ConfigurableEnvironment environment;

  /** Remembered, since each instance of a request-scoped bean asks again. */
  private final Map<String, Optional<String>> values = new ConcurrentHashMap<>();

  EnvironmentSettings(ConfigurableEnvironment environment) {
    this.environment = environment;
  }

  static String bare(String key) {
    return PUNCTUATION.matcher(key.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  @Nullable
  String get(String key) {
    return values.computeIfAbsent(key, this::read).orElse(null);
  }

  private Optional<String> read(String key) {
    return Optional.ofNullable(listed().get(bare(key)))
        .map(property -> environment.resolvePlaceholders(property.getValue().toString()))
        .or(() -> Optional.ofNullable(environment.getProperty(key)));
  }

  /** The settings of the sources that can be listed, by their bare keys. The first source wins. */
  Map<String, ConfigurationProperty> listed() {
    Map<String, ConfigurationProperty> found = new LinkedHashMap<>();
    for (ConfigurationPropertySource source :
        ConfigurationPropertySources.from(environment.getPropertySources())) {
      if (source instanceof IterableConfigurationPropertySource names) {
        names.stream().filter(EnvironmentSettings::isSetting).forEach(name -> {
          ConfigurationProperty property = source.getConfigurationProperty(name);
          if (property != null) {
            found.putIfAbsent(bare(name.toString()), property);
          }
        });
      }
    }
    return found;
  }

  /** Takes near misses too, for a warning, but not a build's property such as curryleaf.version. */
  private static boolean isSetting(ConfigurationPropertyName name) {
    if (!PREFIX.isAncestorOf(name)) {
      return false;
    }
    String second = name.getElement(1, ConfigurationPropertyName.Form.UNIFORM);
    return second.startsWith("cache") || second.startsWith("enable");
  }
}
