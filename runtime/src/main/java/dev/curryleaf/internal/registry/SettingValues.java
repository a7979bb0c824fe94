package dev.curryleaf.internal.registry;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the text of a limit. Each method returns {@link Limits#UNSET} for what it cannot. */
final class SettingValues {
  private static final String DIGITS = "[0-9]+(?:_[0-9]+)*";
  private static final Pattern COUNT = Pattern.compile(DIGITS);
  private static final Pattern SHORT_DURATION = Pattern.compile("(" + DIGITS + ")\\s*(ms|s|m|h|d)");

  private SettingValues() {}

  /** Reads a number above zero. Underscores may group its digits, as in Java. */
  static long count(String text) {
    if (!COUNT.matcher(text).matches()) {
      return Limits.UNSET;
    }
    try {
      return positive(Long.parseLong(text.replace("_", "")));
    } catch (NumberFormatException tooLarge) {
      return Long.MAX_VALUE;
    }
  }

  /** Reads a duration above zero, written as in the annotation, in nanoseconds. */
  static long nanos(String text) {
    Matcher parts = SHORT_DURATION.matcher(text.toLowerCase(Locale.ROOT));
    if (parts.matches()) {
      return positive(unit(parts.group(2)).toNanos(count(parts.group(1))));
    }
    try {
      return positive(TimeUnit.NANOSECONDS.convert(Duration.parse(text)));
    } catch (DateTimeParseException unparsed) {
      return Limits.UNSET;
    }
  }

  private static TimeUnit unit(String symbol) {
    return switch (symbol) {
      case "ms" -> TimeUnit.MILLISECONDS;
      case "s" -> TimeUnit.SECONDS;
      case "m" -> TimeUnit.MINUTES;
      case "h" -> TimeUnit.HOURS;
      default -> TimeUnit.DAYS;
    };
  }

  private static long positive(long value) {
    return value > 0 ? value : Limits.UNSET;
  }
}
