package dev.curryleaf.processor.read.memo;

import java.math.BigInteger;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the durations of {@code @Memoized}. */
public final class Durations {
  private static final Pattern SHORT_FORM = Pattern.compile("([0-9]+)(ms|s|m|h|d)");
  private static final Pattern SPLIT_NUMBER = Pattern.compile("(?U)[0-9.,]\\s+[0-9.,]");
  private static final BigInteger LONGEST = BigInteger.valueOf(Long.MAX_VALUE);

  private Durations() {}

  /** The nanoseconds, if the text is a positive duration. Any beyond 292 years count as that. */
  public static OptionalLong parse(String text) {
    if (SPLIT_NUMBER.matcher(text).find()) {
      return OptionalLong.empty();
    }
    String plain = text.replaceAll("(?U)\\s", "").toLowerCase(Locale.ROOT);
    Matcher parts = SHORT_FORM.matcher(plain);
    BigInteger nanos;
    try {
      nanos = parts.matches()
          ? new BigInteger(parts.group(1)).multiply(nanos(unit(parts.group(2))))
          : nanos(Duration.parse(plain));
    } catch (DateTimeParseException unparsed) {
      return OptionalLong.empty();
    }
    return nanos.signum() > 0
        ? OptionalLong.of(nanos.min(LONGEST).longValue())
        : OptionalLong.empty();
  }

  private static Duration unit(String symbol) {
    return switch (symbol) {
      case "ms" -> Duration.ofMillis(1);
      case "s" -> Duration.ofSeconds(1);
      case "m" -> Duration.ofMinutes(1);
      case "h" -> Duration.ofHours(1);
      default -> Duration.ofDays(1);
    };
  }

  @SuppressWarnings("JavaDurationGetSecondsToToSeconds") // It is the pair of getNano.
  private static BigInteger nanos(Duration duration) {
    return BigInteger.valueOf(duration.getSeconds())
        .multiply(BigInteger.TEN.pow(9))
        .add(BigInteger.valueOf(duration.getNano()));
  }
}
