package dev.curryleaf.internal.registry;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Overrides what a cache declares by the settings of its scope. A setting that cannot be used is
 * logged, once for all instances, and the declared value stands.
 */
public final class Settings {
  private static final String ALL_ENABLED = "curryleaf.enabled";
  private static final String CACHES = "curryleaf.caches.";
  private static final String ENABLED = "enabled";
  private static final String MAX_SIZE = "max-size";
  private static final String AFTER_WRITE = "expire-after-write";
  private static final String AFTER_ACCESS = "expire-after-access";
  private static final String REFRESH = "refresh-after-write";
  private static final List<String> KEYS =
      List.of(ENABLED, MAX_SIZE, AFTER_WRITE, AFTER_ACCESS, REFRESH);

  private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

  /** An array, so that the flag is lowered by a store, which cannot overflow the stack. */
  private static final ThreadLocal<boolean[]> READING =
      ThreadLocal.withInitial(() -> new boolean[1]);

  private final Scope scope;
  private final String prefix;

  private Settings(Scope scope, @Nullable String name) {
    this.scope = scope;
    this.prefix = name == null ? "" : prefixOf(name);
  }

  /** Whether this thread is inside a source of settings. */
  public static boolean isBeingRead() {
    return READING.get()[0];
  }

  /** Returns a cache's limits. Without a name, it has only the switch that all caches share. */
  public static Limits apply(@Nullable String name, Limits declared, Scope scope) {
    boolean[] reading = READING.get();
    reading[0] = true;
    try {
      Settings settings = new Settings(scope, name);
      boolean enabled = settings.flag(ALL_ENABLED, true);
      if (name == null) {
        return enabled ? declared : Limits.OFF;
      }
      return settings.flag(settings.prefix + ENABLED, enabled)
          ? settings.limits(declared)
          : Limits.OFF;
    } finally {
      reading[0] = false;
    }
  }

  /** System properties can be listed, so a key that nothing will ever read can be noticed. */
  static void warnOfMisspeltProperties(String name) {
    String prefix = prefixOf(name);
    for (String key : System.getProperties().stringPropertyNames()) {
      String last = key.startsWith(prefix) ? key.substring(prefix.length()) : ENABLED;
      if (!KEYS.contains(last) && !last.contains(".")) {
        warn(key + " is ignored, as there is no such setting; use one of " + KEYS, null);
      }
    }
  }

  static void forgetWarnings() {
    WARNED.clear();
  }

  private static String prefixOf(String name) {
    return CACHES + name + ".";
  }

  private Limits limits(Limits declared) {
    Limits set = new Limits(
        true,
        limit(MAX_SIZE, "maxSize", declared.maxSize()),
        limit(AFTER_WRITE, "expireAfterWrite", declared.expireAfterWrite()),
        limit(AFTER_ACCESS, "expireAfterAccess", declared.expireAfterAccess()),
        limit(REFRESH, "refreshAfterWrite", declared.refreshAfterWrite()));
    if (!set.refreshesTooLate()) {
      return set;
    }
    warn(
        prefix + REFRESH + " and " + prefix + AFTER_WRITE + " are ignored, as results would expire"
            + " before their refresh; make the first shorter than the second",
        null);
    return set.withExpireAfterWrite(declared.expireAfterWrite())
        .withRefreshAfterWrite(declared.refreshAfterWrite());
  }

  private long limit(String suffix, String attribute, long declared) {
    String key = prefix + suffix;
    String text = read(key);
    if (text == null) {
      return declared;
    }
    if (declared == Limits.UNSET) {
      ignore(key, text, "the cache does not declare that limit; give it a " + attribute + " first");
      return declared;
    }
    boolean isCount = suffix.equals(MAX_SIZE);
    long value = isCount ? SettingValues.count(text) : SettingValues.nanos(text);
    if (value == Limits.UNSET) {
      ignore(
          key,
          text,
          isCount
              ? "it is not a number above zero; write one such as 5000"
              : "it is not a duration above zero; write one such as 250ms, 30s, 5m, 2h, 1d or PT1M30S");
      return declared;
    }
    return value;
  }

  private boolean flag(String key, boolean otherwise) {
    String text = read(key);
    if (text == null) {
      return otherwise;
    }
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      ignore(key, text, "it is not a boolean; write true or false");
      return otherwise;
    }
    return Boolean.parseBoolean(text);
  }

  private @Nullable String read(String key) {
    try {
      String text = scope.setting(key);
      return text == null ? null : text.strip();
    } catch (RuntimeException e) {
      warn(key + " is ignored, as the source of settings failed; mend that source", e);
      return null;
    }
  }

  private static void ignore(String key, String text, String reason) {
    String oneLine = text.replace("\r", "\\r").replace("\n", "\\n");
    warn(key + "=" + oneLine + " is ignored, as " + reason, null);
  }

  private static void warn(String message, @Nullable Throwable cause) {
    if (WARNED.add(message)) {
      Log.warn(message, cause);
    }
  }
}
