package dev.curryleaf.toolkit.convert;

import dev.curryleaf.Curried;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;
import dev.curryleaf.toolkit.text.Spaces;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Turns a value of unknown type, such as a setting or a form field, into a number or a boolean.
 * What does not convert, null included, gives nothing; supply a default with {@code orElse}.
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
    if (value instanceof CharSequence chars) {
      String text = trimmed(chars);
      return Radixes.fromRadix(text, WholeNumeral.radixOf(text));
    }
    Optional<BigDecimal> exact = exact(value);
    OptionalLong floor = exact.map(Conversions::floor).orElse(OptionalLong.empty());
    boolean whole = floor.isPresent()
        && exact.orElseThrow().compareTo(BigDecimal.valueOf(floor.getAsLong())) == 0;
    return whole ? floor : OptionalLong.empty();
  }

  /**
   * Rounds down a number, or the decimal number that a text starts with: {@code "12px"} is 12 and
   * -1.5 is -2. A result beyond a {@code long} gives nothing.
   */
  @Curried
  public static OptionalLong toLongLeniently(@Subject @Nullable Object value) {
    if (value instanceof CharSequence chars) {
      String text = trimmed(chars);
      return prefixed(text)
          .map(WholeNumeral::toLong)
          .or(() -> Numeral.scan(text).map(Numeral::floor))
          .orElse(OptionalLong.empty());
    }
    return exact(value).map(Conversions::floor).orElse(OptionalLong.empty());
  }

  /**
   * Converts a number, or a text that is nothing but one, to the nearest double. Text may have an
   * exponent or be {@code Infinity}. A finite number too large for a double, such as
   * {@code "1e999"}, gives nothing.
   */
  @Curried
  public static OptionalDouble toDouble(@Subject @Nullable Object value) {
    if (value instanceof BigInteger || value instanceof BigDecimal) {
      return finite(OptionalDouble.of(((Number) value).doubleValue()));
    }
    if (value instanceof Number number) {
      return OptionalDouble.of(number.doubleValue());
    }
    if (!(value instanceof CharSequence chars)) {
      return OptionalDouble.empty();
    }
    String text = trimmed(chars);
    if (startsWithInfinity(text)
        && text.length() == Numeral.afterSign(text, 0) + INFINITY.length()) {
      return infinity(text);
    }
    return finite(read(text, Numeral.scan(text).filter(numeral -> numeral.end() == text.length())));
  }

  /**
   * As {@link #toDouble}, but reads the longest decimal number that a text starts with:
   * {@code "12px"} is 12, {@code "1,234"} is 1 and {@code "1e999"} is infinite.
   */
  @Curried
  public static OptionalDouble toDoubleLeniently(@Subject @Nullable Object value) {
    if (!(value instanceof CharSequence chars)) {
      return toDouble(value);
    }
    String text = trimmed(chars);
    return startsWithInfinity(text) ? infinity(text) : read(text, Numeral.scan(text));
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
   * {@code false f no n off 0}.
   */
  @Curried
  public static Optional<Boolean> toBoolean(@Subject @Nullable Object value) {
    if (value instanceof Boolean given) {
      return Optional.of(given);
    }
    if (value instanceof CharSequence chars) {
      String text = trimmed(chars);
      // Lower-casing can take quadratic time, and no longer text is a match.
      return switch (text.length() > "false".length() ? "" : text.toLowerCase(Locale.ROOT)) {
        case "true", "t", "yes", "y", "on", "1" -> Optional.of(true);
        case "false", "f", "no", "n", "off", "0" -> Optional.of(false);
        default -> Optional.empty();
      };
    }
    long number = toLong(value).orElse(-1);
    return number == 0 || number == 1 ? Optional.of(number == 1) : Optional.empty();
  }

  /**
   * As {@link #toBoolean}, but any {@linkplain #isNumeric numeric} value other than zero is true,
   * and so is any object that is not text, a number or a boolean. NaN and other text give nothing.
   */
  @Curried
  public static Optional<Boolean> toBooleanLeniently(@Subject @Nullable Object value) {
    if (isNumeric(value)) {
      return Optional.of(toDouble(value).orElseThrow() != 0);
    }
    boolean readable =
        value instanceof CharSequence || value instanceof Number || value instanceof Boolean;
    return value == null || readable ? toBoolean(value) : Optional.of(true);
  }

  /**
   * As {@link #toBooleanLeniently}, but blank text is true, as a bare {@code disabled} is in HTML.
   */
  @Curried
  public static Optional<Boolean> attributeToBoolean(@Subject @Nullable Object value) {
    return value instanceof CharSequence chars && trimmed(chars).isEmpty()
        ? Optional.of(true)
        : toBooleanLeniently(value);
  }

  private static String trimmed(CharSequence text) {
    return Spaces.trim(text.toString());
  }

  private static Optional<WholeNumeral> prefixed(String text) {
    int radix = WholeNumeral.radixOf(text);
    return radix == 10 ? Optional.empty() : WholeNumeral.scanAll(text, radix);
  }

  private static OptionalDouble read(String text, Optional<Numeral> decimal) {
    return prefixed(text)
        .map(WholeNumeral::toDouble)
        .or(() -> decimal.map(Numeral::toDouble))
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
    // A long, atomic or not, has more digits than its double.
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
