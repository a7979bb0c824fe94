package dev.curryleaf.toolkit.convert;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * Writes numbers for people, with a locale's digits and separators and never an exponent. A number
 * is rounded as it is written, with ties away from zero, so 1.005 to two places is 1.01. A count
 * below the least that makes sense, or above 100, throws {@link IllegalArgumentException}.
 */
public final class LocalNumberFormats {
  private static final int USUAL_FRACTION_DIGITS = 3;

  private LocalNumberFormats() {}

  /** Writes the number grouped, with at most three digits after the point. */
  @Curried
  public static String formatLocal(@Subject double value, Locale locale) {
    return formatLocal(value, locale, 0, USUAL_FRACTION_DIGITS, Grouping.GROUPED);
  }

  /**
   * Rounds to {@code maxFraction} digits after the point, and keeps zeros up to
   * {@code minFraction}.
   */
  @Curried
  public static String formatLocal(
      @Subject double value, Locale locale, int minFraction, int maxFraction, Grouping grouping) {
    Limits.check("minFraction", minFraction, 0, Limits.MAX_DIGITS);
    Limits.check("maxFraction", maxFraction, minFraction, Limits.MAX_DIGITS);
    return format(
        value,
        digits -> digits.setScale(maxFraction, RoundingMode.HALF_UP),
        locale,
        minFraction,
        grouping);
  }

  /** Writes at most this many significant digits: 12345678 with six is 12,345,700 in English. */
  @Curried
  public static String formatLocalSignificant(
      @Subject double value, Locale locale, int maxDigits, Grouping grouping) {
    Limits.check("maxDigits", maxDigits, 1, Limits.MAX_DIGITS);
    return format(value, digits -> Decimals.round(digits, maxDigits), locale, 0, grouping);
  }

  private static String format(
      double value,
      UnaryOperator<BigDecimal> rounding,
      Locale locale,
      int minFraction,
      Grouping grouping) {
    NumberFormat format = NumberFormat.getNumberInstance(locale);
    if (!Double.isFinite(value)) {
      return format.format(value);
    }
    BigDecimal rounded = rounding.apply(Decimals.shortest(value));
    format.setGroupingUsed(grouping == Grouping.GROUPED);
    format.setMaximumFractionDigits(Math.max(minFraction, rounded.scale()));
    format.setMinimumFractionDigits(minFraction);
    return format.format(rounded);
  }
}
