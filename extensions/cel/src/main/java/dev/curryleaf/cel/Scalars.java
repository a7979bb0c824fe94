package dev.curryleaf.cel;

import com.google.common.primitives.Primitives;
import dev.cel.common.types.CelType;
import dev.cel.common.types.SimpleType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The codecs of the JDK's types that have no parts. */
final class Scalars {
  /** The digits that every double holds. Rounding to them makes {@code 19.99 * 3.0} 59.97. */
  private static final MathContext RELIABLE_DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);

  /** {@link UUID#fromString} alone would accept {@code 1-2-3-4-5}. */
  private static final Pattern UUID_TEXT =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private static final Map<Class<?>, Codec> BY_CLASS = Stream.of(
          same(SimpleType.BOOL, Boolean.class),
          same(SimpleType.INT, Long.class),
          same(SimpleType.DOUBLE, Double.class),
          same(SimpleType.STRING, String.class),
          same(SimpleType.TIMESTAMP, Instant.class),
          same(SimpleType.DURATION, Duration.class),
          whole(Integer.class, Long::intValue),
          whole(Short.class, Long::shortValue),
          whole(Byte.class, Long::byteValue),
          new Codec.Scalar<>(
              SimpleType.DOUBLE, Float.class, Double.class, Float::doubleValue, Scalars::toFloat),
          new Codec.Scalar<>(
              SimpleType.STRING, Character.class, String.class, Object::toString, Scalars::toChar),
          new Codec.Scalar<>(
              SimpleType.DOUBLE,
              BigDecimal.class,
              Double.class,
              Scalars::fromDecimal,
              Scalars::toDecimal),
          new Codec.Scalar<>(
              SimpleType.TIMESTAMP,
              LocalDate.class,
              Instant.class,
              Scalars::fromDate,
              Scalars::toDate),
          new Codec.Scalar<>(
              SimpleType.STRING, UUID.class, String.class, UUID::toString, Scalars::toUuid))
      .collect(Collectors.toUnmodifiableMap(Codec.Scalar::javaClass, codec -> codec));

  private Scalars() {}

  static @Nullable Codec of(Class<?> type) {
    return BY_CLASS.get(Primitives.wrap(type));
  }

  private static <V> Codec.Scalar<V, V> same(CelType celType, Class<V> type) {
    return new Codec.Scalar<>(celType, type, type, value -> value, value -> value);
  }

  private static <N extends Number> Codec.Scalar<N, Long> whole(
      Class<N> type, Function<Long, N> narrow) {
    return new Codec.Scalar<>(SimpleType.INT, type, Long.class, Number::longValue, value -> {
      N narrowed = narrow.apply(value);
      if (narrowed.longValue() != value) {
        throw new Fault(value + " is out of range for " + type.getSimpleName());
      }
      return narrowed;
    });
  }

  static <E> Codec ofEnum(Class<E> type) {
    Map<String, E> constants = Arrays.stream(type.getEnumConstants())
        .collect(Collectors.toMap(Scalars::nameOf, constant -> constant));
    return new Codec.Scalar<>(SimpleType.STRING, type, String.class, Scalars::nameOf, name -> {
      E constant = constants.get(name);
      if (constant == null) {
        throw new Fault(type.getSimpleName() + " has no constant '" + name + "'");
      }
      return constant;
    });
  }

  private static String nameOf(Object constant) {
    return ((Enum<?>) constant).name();
  }

  private static Float toFloat(Double value) {
    if (Double.isFinite(value) && Float.isInfinite(value.floatValue())) {
      throw new Fault(value + " is out of range for Float");
    }
    return value.floatValue();
  }

  private static Character toChar(String value) {
    if (value.length() != 1) {
      throw new Fault("expected one char but got " + value.length());
    }
    return value.charAt(0);
  }

  private static Double fromDecimal(BigDecimal value) {
    double nearest = value.doubleValue();
    if (Double.isInfinite(nearest) || (nearest == 0 && value.signum() != 0)) {
      throw new Fault("a BigDecimal is out of range for double");
    }
    return nearest;
  }

  private static BigDecimal toDecimal(Double value) {
    if (!Double.isFinite(value)) {
      throw new Fault(value + " is out of range for BigDecimal");
    }
    BigDecimal rounded = new BigDecimal(value, RELIABLE_DIGITS).stripTrailingZeros();
    return rounded.scale() < 0 ? rounded.setScale(0) : rounded;
  }

  private static Instant fromDate(LocalDate date) {
    return date.atStartOfDay(ZoneOffset.UTC).toInstant();
  }

  private static LocalDate toDate(Instant time) {
    LocalDate date = LocalDate.ofInstant(time, ZoneOffset.UTC);
    if (!fromDate(date).equals(time)) {
      throw new Fault(time + " is not midnight in UTC, so it is not a LocalDate");
    }
    return date;
  }

  private static UUID toUuid(String text) {
    if (!UUID_TEXT.matcher(text).matches()) {
      throw new Fault("'" + text + "' is not a UUID");
    }
    return UUID.fromString(text);
  }
}
