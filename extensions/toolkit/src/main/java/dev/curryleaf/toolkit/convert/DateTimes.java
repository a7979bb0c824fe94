package dev.curryleaf.toolkit.convert;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import dev.curryleaf.toolkit.text.Spaces;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Writes and reads moments in a layout close to ISO 8601: {@code 2024-03-09 14:05:07 +0100}. The
 * zone is always an argument; pass {@link ZoneId#systemDefault} for the machine's.
 */
public final class DateTimes {
  // Far above the longest moment, which has a nine-digit year, nanoseconds and an offset in
  // seconds.
  private static final int MAX_LENGTH = 100;
  private static final Pattern SPACE_BEFORE_OFFSET = Pattern.compile(" (?=[-+Z])");
  private static final DateTimeFormatter READER = new DateTimeFormatterBuilder()
      .append(DateTimeFormatter.ISO_LOCAL_DATE)
      .optionalStart()
      .appendLiteral('T')
      .append(DateTimeFormatter.ISO_LOCAL_TIME)
      .optionalStart()
      .parseLenient() // The offset's colon and minutes are optional.
      .appendOffset("+HH", "Z")
      .toFormatter(Locale.ROOT)
      .withResolverStyle(ResolverStyle.STRICT);

  private DateTimes() {}

  /** Writes the date, the time to the second and the offset, as they are in the zone. */
  @Curried
  public static String formatDateTime(@Subject Instant moment, ZoneId zone) {
    return formatDateTime(moment, zone, new DateTimeOption[0]);
  }

  /**
   * As {@link #formatDateTime(Instant, ZoneId)}, with options. Units left out are cut, not rounded.
   */
  @Curried
  public static String formatDateTime(
      @Subject Instant moment, ZoneId zone, DateTimeOption... options) {
    List<DateTimeOption> chosen = List.of(options);
    return DateTimeFormatter.ofPattern(pattern(chosen), Locale.ROOT)
        .format(moment.atZone(chosen.contains(DateTimeOption.USE_Z) ? ZoneOffset.UTC : zone));
  }

  /**
   * Reads {@code 2024-03-09}, optionally followed by {@code T} or a space and a time, and then by
   * {@code Z} or an offset. A fraction of a second follows a dot or a comma. Without an offset the
   * zone applies, and a date alone is the start of its day. Anything else gives nothing, and so
   * does a local time that the zone's clocks skip or show twice.
   */
  @Curried
  public static Optional<Instant> toInstant(@Subject String text, ZoneId zone) {
    return parse(text)
        .filter(fields -> isUnambiguous(fields, zone))
        .map(fields -> resolve(fields, zone));
  }

  /**
   * As {@link #toInstant}, but a local time shown twice is the earlier one, and a skipped one is
   * moved later by the length of the gap.
   */
  @Curried
  public static Optional<Instant> toInstantLeniently(@Subject String text, ZoneId zone) {
    return parse(text).map(fields -> resolve(fields, zone));
  }

  private static String pattern(List<DateTimeOption> options) {
    if (options.contains(DateTimeOption.DATE_ONLY)) {
      return "uuuu-MM-dd";
    }
    StringBuilder pattern = new StringBuilder();
    if (!options.contains(DateTimeOption.TIME_ONLY)) {
      pattern.append("uuuu-MM-dd").append(options.contains(DateTimeOption.USE_T) ? "'T'" : " ");
    }
    pattern.append("HH:mm");
    if (!options.contains(DateTimeOption.NO_SECONDS)) {
      pattern.append(options.contains(DateTimeOption.WITH_MILLIS) ? ":ss.SSS" : ":ss");
    }
    if (!options.contains(DateTimeOption.NO_ZONE)) {
      pattern.append(options.contains(DateTimeOption.USE_Z) ? "'Z'" : " xxxx");
    }
    return pattern.toString();
  }

  private static Optional<TemporalAccessor> parse(String text) {
    String trimmed = Spaces.trim(text);
    if (trimmed.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    StringBuilder spaced = new StringBuilder();
    trimmed.chars().forEach(c -> spaced.append(Spaces.isSpace(c) ? ' ' : (char) c));
    // ISO 8601 also allows a comma before the fraction, and the minus sign of typeset text.
    String upper = spaced.toString().toUpperCase(Locale.ROOT).replace(',', '.').replace('−', '-');
    String iso = SPACE_BEFORE_OFFSET.matcher(upper).replaceFirst("").replace(' ', 'T');
    try {
      return Optional.of(READER.parse(iso));
    } catch (DateTimeException notAMoment) {
      return Optional.empty();
    }
  }

  private static boolean isUnambiguous(TemporalAccessor fields, ZoneId zone) {
    return fields.isSupported(ChronoField.OFFSET_SECONDS)
        || !fields.isSupported(ChronoField.HOUR_OF_DAY)
        || zone.getRules().getValidOffsets(LocalDateTime.from(fields)).size() == 1;
  }

  private static Instant resolve(TemporalAccessor fields, ZoneId zone) {
    if (!fields.isSupported(ChronoField.HOUR_OF_DAY)) {
      return LocalDate.from(fields).atStartOfDay(zone).toInstant();
    }
    boolean hasOffset = fields.isSupported(ChronoField.OFFSET_SECONDS);
    return LocalDateTime.from(fields)
        .atZone(hasOffset ? ZoneOffset.from(fields) : zone)
        .toInstant();
  }
}
