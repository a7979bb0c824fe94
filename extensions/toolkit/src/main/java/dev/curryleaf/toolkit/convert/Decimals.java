package dev.curryleaf.toolkit.convert;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the digits of a finite double. */
final class Decimals {
  private Decimals() {}

  /**
   * Returns the decimal with the fewest digits that reads back as the value, and of two such the
   * nearer. {@link Double#toString(double)} sometimes has more, and differs between Java versions.
   */
  static BigDecimal shortest(double value) {
    BigDecimal exact = new BigDecimal(value);
    BigDecimal best = BigDecimal.valueOf(value).stripTrailingZeros();
    for (int digits = best.precision(); digits > 0; digits--) {
      Optional<BigDecimal> candidate = readingBack(exact, digits, value);
      if (candidate.isEmpty()) {
        break;
      }
      best = candidate.get();
    }
    return best.stripTrailingZeros();
  }

  /** Returns the power of ten of the first digit, and 0 for zero. */
  static int exponent(BigDecimal value) {
    return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
  }

  static BigDecimal round(BigDecimal value, int significantDigits) {
    return value.round(new MathContext(significantDigits, RoundingMode.HALF_UP));
  }

  private static Optional<BigDecimal> readingBack(BigDecimal exact, int digits, double value) {
    // At a power of two the next double up is twice as far off as the next one down. So rounding
    // up may read back correctly even where rounding to the nearest does not.
    return Stream.of(RoundingMode.HALF_EVEN, RoundingMode.UP)
        .map(mode -> exact.round(new MathContext(digits, mode)))
        .filter(rounded -> Double.parseDouble(rounded.toString()) == value)
        .findFirst();
  }
}
