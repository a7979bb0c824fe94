package dev.curryleaf.toolkit.convert;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import dev.curryleaf.toolkit.nested.Scalars;
import dev.curryleaf.toolkit.text.Paddings;
import dev.curryleaf.toolkit.text.Spaces;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Writes numbers for programs: a dot, no grouping, and {@code NaN}, {@code Infinity} and
 * {@code -Infinity} as words. The result is the same in every locale and on every Java version. For
 * people, see {@link LocalNumberFormats}.
 *
 * <p>Ties round away from zero. The methods with an exact count of digits round the double's binary
 * value, as JavaScript does, so 1.005 to two places is {@code 1.00}. Those named {@code Max} round
 * the number as it is written, and give {@code 1.01}. A count below the least that makes sense, or
 * above 100, throws {@link IllegalArgumentException}.
 */
public final class NumberFormats {
  private static final int MIN_PLAIN_EXPONENT = -6;
  private static final double PLAIN_LIMIT = 1e21;

  private NumberFormats() {}

  /**
   * Writes the fewest digits that read back as the same double: {@code 42}, {@code 0.1}. Sizes
   * below 1e-6 and from 1e21 get an exponent: {@code 1e-7}, {@code 1.5e+300}. Both zeros are
   * {@code 0}.
   */
  @Curried
  public static String formatShortest(@Subject double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal digits = Decimals.shortest(value);
    return Decimals.exponent(digits) >= MIN_PLAIN_EXPONENT && Math.abs(value) < PLAIN_LIMIT
        ? digits.toPlainString()
        : exponential(digits, digits.precision() - 1);
  }

  /**
   * Writes exactly this many digits after the point. A negative number keeps its sign when it
   * rounds to zero, and sizes from 1e21 are written as by {@link #formatShortest}.
   */
  @Curried
  public static String formatFixed(@Subject double value, int fractionDigits) {
    Limits.check("fractionDigits", fractionDigits, 0, Limits.MAX_DIGITS);
    if (Double.isNaN(value) || Math.abs(value) >= PLAIN_LIMIT) {
      return formatShortest(value);
    }
    BigDecimal size =
        new BigDecimal(Math.abs(value)).setScale(fractionDigits, RoundingMode.HALF_UP);
    return (value < 0 ? "-" : "") + size.toPlainString();
  }

  /**
   * Writes one digit, this many after the point, and an exponent: 12345 with two is
   * {@code 1.23e+4}.
   */
  @Curried
  public static String formatExponential(@Subject double value, int fractionDigits) {
    Limits.check("fractionDigits", fractionDigits, 0, Limits.MAX_DIGITS);
    return Double.isFinite(value)
        ? exponential(Decimals.round(new BigDecimal(value), fractionDigits + 1), fractionDigits)
        : Double.toString(value);
  }

  /**
   * Writes exactly this many significant digits: 1.5 with three is {@code 1.50}. There is an
   * exponent below 1e-6, and where the digits do not reach the point: 1234 with two is
   * {@code 1.2e+3}.
   */
  @Curried
  public static String formatSignificant(@Subject double value, int digits) {
    Limits.check("digits", digits, 1, Limits.MAX_DIGITS);
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = Decimals.round(new BigDecimal(value), digits);
    int exponent = Decimals.exponent(rounded);
    return exponent < MIN_PLAIN_EXPONENT || exponent >= digits
        ? exponential(rounded, digits - 1)
        : rounded.setScale(digits - 1 - exponent, RoundingMode.UNNECESSARY).toPlainString();
  }

  /**
   * Writes at most this many digits after the point, with no trailing zeros, exponent or
   * {@code -0}.
   */
  @Curried
  public static String formatMaxFraction(@Subject double value, int maxDigits) {
    Limits.check("maxDigits", maxDigits, 0, Limits.MAX_DIGITS);
    return Double.isFinite(value)
        ? plain(Decimals.shortest(value).setScale(maxDigits, RoundingMode.HALF_UP))
        : Double.toString(value);
  }

  /**
   * Writes at most this many significant digits, with no exponent: 12345678 with six is
   * {@code 12345700}.
   */
  @Curried
  public static String formatMaxSignificant(@Subject double value, int maxDigits) {
    Limits.check("maxDigits", maxDigits, 1, Limits.MAX_DIGITS);
    return Double.isFinite(value)
        ? plain(Decimals.round(Decimals.shortest(value), maxDigits))
        : Double.toString(value);
  }

  /** As {@link #padNumber} with zeros: 7 at width 3 is {@code 007}. */
  @Curried
  public static String zeroPad(@Subject Number value, int width) {
    return padNumber(value, width, '0');
  }

  /**
   * Fills the number out on the left to a width that includes its sign, and never shortens it. A
   * space goes before the sign and any other fill after it: {@code -005}. NaN and the infinities
   * are filled with spaces.
   *
   * @throws IllegalArgumentException if the width is above 1,000,000
   */
  @Curried
  public static String padNumber(@Subject Number value, int width, char fill) {
    String text = Scalars.text(requireNonNull(value, "value"));
    if (value instanceof Double || value instanceof Float) {
      // A float's own text has the digits that were meant; widening 0.1f would add others.
      text = formatShortest(Double.parseDouble(text));
      if (!Double.isFinite(value.doubleValue())) {
        return Paddings.padLeft(text, width);
      }
    }
    String padded = Paddings.padLeft(text, width, String.valueOf(fill));
    if (!text.startsWith("-") || Spaces.isSpace(fill)) {
      return padded;
    }
    return "-" + padded.substring(0, padded.length() - text.length()) + text.substring(1);
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  private static String exponential(BigDecimal rounded, int fractionDigits) {
    int exponent = Decimals.exponent(rounded);
    BigDecimal mantissa =
        rounded.scaleByPowerOfTen(-exponent).setScale(fractionDigits, RoundingMode.UNNECESSARY);
    return mantissa.toPlainString() + (exponent < 0 ? "e" : "e+") + exponent;
  }
}
