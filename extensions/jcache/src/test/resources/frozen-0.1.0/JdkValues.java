package dev.curryleaf.jcache;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Splits the JDK's value types into the parts that their {@code equals} compares. */
final class JdkValues {
  /** Numbers are written bare; values are encoded like arguments. */
  record Parts(String tag, List<Number> numbers, List<? extends @Nullable Object> values) {}

  private static final Pattern PERCENT_ESCAPE = Pattern.compile("%\\p{XDigit}{2}");

  /** By exact class, since a subclass such as {@code Timestamp} may hold more. */
  private static final Map<Class<?>, Function<Object, Parts>> SPLITTERS = Map.ofEntries(
      row(BigInteger.class, v -> numbers("BigInteger", v)),
      row(BigDecimal.class, v -> numbers("BigDecimal", v.unscaledValue(), v.scale())),
      row(Duration.class, v -> numbers("Duration", v.getSeconds(), v.getNano())),
      row(Instant.class, v -> numbers("Instant", v.getEpochSecond(), v.getNano())),
      row(Date.class, v -> numbers("Date", v.toInstant().toEpochMilli())),
      row(Period.class, v -> numbers("Period", v.getYears(), v.getMonths(), v.getDays())),
      row(Year.class, v -> numbers("Year", v.getValue())),
      row(YearMonth.class, v -> numbers("YearMonth", v.getYear(), v.getMonthValue())),
      row(MonthDay.class, v -> numbers("MonthDay", v.getMonthValue(), v.getDayOfMonth())),
      row(
          LocalDate.class,
          v -> numbers("LocalDate", v.getYear(), v.getMonthValue(), v.getDayOfMonth())),
      row(
          LocalTime.class,
          v -> numbers("LocalTime", v.getHour(), v.getMinute(), v.getSecond(), v.getNano())),
      row(LocalDateTime.class, v -> values("LocalDateTime", v.toLocalDate(), v.toLocalTime())),
      row(OffsetTime.class, v -> values("OffsetTime", v.toLocalTime(), v.getOffset())),
      row(OffsetDateTime.class, v -> values("OffsetDateTime", v.toLocalDateTime(), v.getOffset())),
      row(
          ZonedDateTime.class,
          v -> values("ZonedDateTime", v.toLocalDateTime(), v.getOffset(), v.getZone())),
      row(UUID.class, v -> values("UUID", v.toString())),
      row(Currency.class, v -> values("Currency", v.getCurrencyCode())),
      row(URI.class, JdkValues::uri),
      row(Locale.class, JdkValues::locale),
      row(OptionalInt.class, v -> all("OptionalInt", v.stream().boxed().toList())),
      row(OptionalLong.class, v -> all("OptionalLong", v.stream().boxed().toList())),
      row(OptionalDouble.class, v -> all("OptionalDouble", v.stream().boxed().toList())));

  private JdkValues() {}

  /** Returns null if the value is of none of these types. */
  static @Nullable Parts split(Object value) {
    if (value instanceof Optional<?> optional) {
      return all("Optional", optional.stream().toList());
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return values("Entry", entry.getKey(), entry.getValue());
    }
    if (value instanceof ZoneId zone) {
      return values("ZoneId", zone.getId());
    }
    if (value instanceof Charset charset) {
      return values("Charset", charset.name());
    }
    // A hidden class, such as a lambda's, has another name in each run.
    if (value instanceof Class<?> type && !type.isHidden()) {
      return values("Class", type.getName());
    }
    Function<Object, Parts> splitter = SPLITTERS.get(value.getClass());
    return splitter == null ? null : splitter.apply(value);
  }

  /** The case of a scheme, a host or an escape does not count. */
  private static Parts uri(URI uri) {
    boolean hasHost = uri.getHost() != null;
    return values(
        "URI",
        lowerCase(uri.getScheme()),
        upperCaseEscapes(hasHost ? uri.getRawUserInfo() : uri.getRawAuthority()),
        lowerCase(uri.getHost()),
        uri.getPort(),
        upperCaseEscapes(uri.isOpaque() ? uri.getRawSchemeSpecificPart() : uri.getRawPath()),
        upperCaseEscapes(uri.getRawQuery()),
        upperCaseEscapes(uri.getRawFragment()));
  }

  /** A language tag would drop whatever is ill-formed. */
  private static Parts locale(Locale locale) {
    Map<Character, String> extensions =
        locale.getExtensionKeys().stream().collect(Collectors.toMap(c -> c, locale::getExtension));
    return values(
        "Locale",
        locale.getLanguage(),
        locale.getScript(),
        locale.getCountry(),
        locale.getVariant(),
        extensions);
  }

  private static @Nullable String lowerCase(@Nullable String text) {
    return text == null ? null : text.toLowerCase(Locale.ROOT);
  }

  private static @Nullable String upperCaseEscapes(@Nullable String text) {
    return text == null
        ? null
        : PERCENT_ESCAPE.matcher(text).replaceAll(found -> found.group().toUpperCase(Locale.ROOT));
  }

  private static <T> Map.Entry<Class<?>, Function<Object, Parts>> row(
      Class<T> type, Function<T, Parts> splitter) {
    return Map.entry(type, value -> splitter.apply(type.cast(value)));
  }

  private static Parts numbers(String tag, Number... numbers) {
    return new Parts(tag, List.of(numbers), List.of());
  }

  private static Parts values(String tag, @Nullable Object... values) {
    return all(tag, Arrays.asList(values));
  }

  private static Parts all(String tag, List<? extends @Nullable Object> values) {
    return new Parts(tag, List.of(), values);
  }
}
