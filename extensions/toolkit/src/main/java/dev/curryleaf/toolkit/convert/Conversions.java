package dev.curryleaf.toolkit.convert;

import dev.curryleaf.Curried;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;
import dev.curryleaf.toolkit.nested.Scalars;
import dev.curryleaf.toolkit.text.Spaces;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Turns a value of unknown type, such as a setting or a form field, into a number or a boolean.
 * What does not convert, null included, gives nothing; supply a default with {@code orElse}. An
 * optional or an atomic holder stands for its content, and a {@code char} or {@code char[]} is
 * text.
 *
 * <p>Text may have {@linkplain Spaces#isSpace spaces} around it and be in either case. A number has
 * an optional sign, ASCII digits (see {@link Digits#toAsciiDigits}), a dot as its decimal point and
 * no grouping. A whole number may start with {@code 0x}, {@code 0o} or {@code 0b}; a leading zero
 * alone does not make it octal. Time is linear in the length of the text.
 */
public final class Conversions {
  private static final String INFINITY = "Infinity";
  private static final BigDecimal LONG_MIN = BigDecimal.valueOf(Long.MIN_VALUE);
  private static final BigDecimal LONG_END = LONG_MIN.negate();

  private Conversions() {}

  /** As {@link #toLong}, within the range of an {@code int}. */
  @Curried
  public static OptionalInt toInt(@Subject @Nullable Object value) {
    return narrow(toLong(value));
  }

  /** As {@link #toLongLeniently}, within the range of an {@code int}. */
  @Curried
  public static OptionalInt toIntLeniently(@Subject @Nullable Object value) {
    return narrow(toLongLeniently(value));
  }

  /**
   * Converts a whole number that fits, or a text that is nothing but one. {@code "12px"},
   * {@code "1,234"}, {@code "1.0"} and 1.5 give nothing.
   */
  @Curried
  public static OptionalLong toLong(@Subject @Nullable Object value) {
    Object content = Scalars.unwrap(value);
    if (content instanceof CharSequence chars) {
      String text = trimmed(chars);
      return Radixes.fromRadix(text, WholeNumeral.radixOf(text));
    }
    Optional<BigDecimal> exact = exact(content);
    OptionalLong floor = exact.map(Conversions::floor).orElse(OptionalLong.empty());
    boolean whole = floor.isPresent()
        && exact.orElseThrow().compareTo(BigDecimal.valueOf(floor.getAsLong())) == 0;
    return whole ? floor : OptionalLong.empty();
  }

  /**
   * Rounds down a number, or the number that a text starts with: {@code "12px"} is 12 and -1.5 is
   * -2. A result beyond a {@code long} gives nothing.
   */
  @Curried
  public static OptionalLong toLongLeniently(@Subject @Nullable Object value) {
    Object content = Scalars.unwrap(value);
    if (content instanceof CharSequence chars) {
      String text = trimmed(chars);
      return prefixed(text)
          .map(WholeNumeral::toLong)
          .or(() -> Numeral.scan(text).map(Numeral::floor))
          .orElse(OptionalLong.empty());
    }
    return exact(content).map(Conversions::floor).orElse(OptionalLong.empty());
  }

  /**
   * Converts a number, or a text that is nothing but one, to the nearest double. Text may have an
   * exponent or be {@code Infinity}. A finite number too large for a double, such as
   * {@code "1e999"}, gives nothing.
   */
  @Curried
  public static OptionalDouble toDouble(@Subject @Nullable Object value) {
    Object content = Scalars.unwrap(value);
    if (content instanceof BigInteger || content instanceof BigDecimal) {
      return finite(OptionalDouble.of(((Number) content).doubleValue()));
    }
    if (content instanceof Number number) {
      return OptionalDouble.of(number.doubleValue());
    }
    if (!(content instanceof CharSequence chars)) {
      return OptionalDouble.empty();
    }
    String text = trimmed(chars);
    if (startsWithInfinity(text)
        && text.length() == Numeral.afterSign(text, 0) + INFINITY.length()) {
      return infinity(text);
    }
    int end = prefixed(text)
        .map(WholeNumeral::end)
        .or(() -> Numeral.scan(text).map(Numeral::end))
        .orElse(-1);
    return end == text.length() ? finite(readStart(text)) : OptionalDouble.empty();
  }

  /**
   * As {@link #toDouble}, but reads the longest number that a text starts with: {@code "12px"} is
   * 12, {@code "1,234"} is 1 and {@code "1e999"} is infinite.
   */
  @Curried
  public static OptionalDouble toDoubleLeniently(@Subject @Nullable Object value) {
    Object content = Scalars.unwrap(value);
    if (!(content instanceof CharSequence chars)) {
      return toDouble(content);
    }
    String text = trimmed(chars);
    return startsWithInfinity(text) ? infinity(text) : readStart(text);
  }

  /** As {@link #toDouble}, with nothing for NaN and the infinities. */
  @Curried
  public static OptionalDouble toFiniteDouble(@Subject @Nullable Object value) {
    return finite(toDouble(value));
  }

  /** As {@link #toDoubleLeniently}, with nothing for NaN and the infinities. */
  @Curried
  public static OptionalDouble toFiniteDoubleLeniently(@Subject @Nullable Object value) {
    return finite(toDoubleLeniently(value));
  }

  /** Whether {@link #toDouble} gives a number other than NaN. */
  @Predicates
  public static boolean isNumeric(@Subject @Nullable Object value) {
    return !Double.isNaN(toDouble(value).orElse(Double.NaN));
  }

  /**
   * Converts a boolean, the numbers 1 and 0, and the texts {@code true t yes y on 1} and
   * {@code false f no n off 0}. An enum constant is read by its name.
   */
  @Curried
  public static Optional<Boolean> toBoolean(@Subject @Nullable Object value) {
    Object content = Scalars.unwrap(value);
    if (content instanceof Boolean given) {
      return Optional.of(given);
    }
    if (content instanceof Enum<?> constant) {
      return toBoolean(constant.name());
    }
    if (content instanceof CharSequence chars) {
      String text = trimmed(chars);
      // Long text cannot match, and lower-casing it could take quadratic time.
      return switch (text.length() > "false".length() ? "" : text.toLowerCase(Locale.ROOT)) {
        case "true", "t", "yes", "y", "on", "1" -> Optional.of(true);
        case "false", "f", "no", "n", "off", "0" -> Optional.of(false);
        default -> Optional.empty();
      };
    }
    long number = toLong(content).orElse(-1);
    return number == 0 || number == 1 ? Optional.of(number == 1) : Optional.empty();
  }

  /**
   * As {@link #toBoolean}, but any number other than zero is true, also as text. NaN, other text
   * and other enum constants give nothing. So do collections, maps and arrays, which may hold any
   * number of answers. Any other object is true.
   */
  @Curried
  public static Optional<Boolean> toBooleanLeniently(@Subject @Nullable Object value) {
    Object content = Scalars.unwrap(value);
    // A number too small for a double is still not zero.
    if (content instanceof BigDecimal || content instanceof BigInteger) {
      return exact(content).map(number -> number.signum() != 0);
    }
    if (isNumeric(content)) {
      return Optional.of(toDouble(content).orElseThrow() != 0 || hasNonZeroDigit(content));
    }
    return content == null || isPlainData(content) ? toBoolean(content) : Optional.of(true);
  }

  /**
   * As {@link #toBooleanLeniently}, but blank text is true, as a bare {@code disabled} is in HTML.
   */
  @Curried
  public static Optional<Boolean> attributeToBoolean(@Subject @Nullable Object value) {
    Object content = Scalars.unwrap(value);
    return content instanceof CharSequence chars && trimmed(chars).isEmpty()
        ? Optional.of(true)
        : toBooleanLeniently(content);
  }

  private static String trimmed(CharSequence text) {
    return Spaces.trim(text.toString());
  }

  private static boolean hasNonZeroDigit(@Nullable Object value) {
    return value instanceof CharSequence chars
        && Numeral.scan(trimmed(chars))
            .filter(numeral -> !numeral.digits().isEmpty())
            .isPresent();
  }

  private static boolean isPlainData(Object value) {
    return value instanceof CharSequence
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Enum
        || value instanceof Collection
        || value instanceof Map
        || value.getClass().isArray();
  }

  /** Reads the number with a {@code 0x}, {@code 0o} or {@code 0b} that the text starts with. */
  private static Optional<WholeNumeral> prefixed(String text) {
    int radix = WholeNumeral.radixOf(text);
    return radix == 10 ? Optional.empty() : WholeNumeral.scan(text, radix);
  }

  private static OptionalDouble readStart(String text) {
    return prefixed(text)
        .map(WholeNumeral::toDouble)
        .or(() -> Numeral.scan(text).map(Numeral::toDouble))
        .map(OptionalDouble::of)
        .orElse(OptionalDouble.empty());
  }

  private static boolean startsWithInfinity(String text) {
    return text.regionMatches(true, Numeral.afterSign(text, 0), INFINITY, 0, INFINITY.length());
  }

  private static OptionalDouble infinity(String text) {
    return OptionalDouble.of(
        Numeral.isMinusAt(text, 0) ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
  }

  private static OptionalDouble finite(OptionalDouble value) {
    return Double.isFinite(value.orElse(Double.NaN)) ? value : OptionalDouble.empty();
  }

  private static OptionalInt narrow(OptionalLong value) {
    return value.isPresent() && value.getAsLong() == (int) value.getAsLong()
        ? OptionalInt.of((int) value.getAsLong())
        : OptionalInt.empty();
  }

  /** Returns the exact value of a finite number. */
  private static Optional<BigDecimal> exact(@Nullable Object value) {
    if (value instanceof BigDecimal decimal) {
      return Optional.of(decimal);
    }
    if (value instanceof BigInteger integer) {
      return Optional.of(new BigDecimal(integer));
    }
    if (!(value instanceof Number number) || !Double.isFinite(number.doubleValue())) {
      return Optional.empty();
    }
    // A large long would lose digits as a double, so whole numbers are read through longValue.
    boolean floating = number instanceof Double || number instanceof Float;
    return Optional.of(
        !floating && (double) number.longValue() == number.doubleValue()
            ? BigDecimal.valueOf(number.longValue())
            : new BigDecimal(number.doubleValue()));
  }

  private static OptionalLong floor(BigDecimal value) {
    // Comparing is quick at any exponent; rescaling 1e999999999 or 1e-999999999 is not.
    if (value.compareTo(LONG_MIN) < 0 || value.compareTo(LONG_END) >= 0) {
      return OptionalLong.empty();
    }
    if (value.abs().compareTo(BigDecimal.ONE) < 0) {
      return OptionalLong.of(value.signum() < 0 ? -1 : 0);
    }
    return OptionalLong.of(value.setScale(0, RoundingMode.FLOOR).longValue());
  }
}
