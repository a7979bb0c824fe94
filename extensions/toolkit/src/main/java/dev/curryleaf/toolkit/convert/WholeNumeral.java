package dev.curryleaf.toolkit.convert;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The whole number at the start of a text, in any radix.
 *
 * @param digits the digits without leading zeros
 * @param end the index after the number
 */
record WholeNumeral(boolean negative, String digits, int radix, int end) {
  /**
   * Returns the radix that a {@code 0x}, {@code 0o} or {@code 0b} after any sign names, or else 10.
   */
  static int radixOf(String text) {
    int at = Numeral.afterSign(text, 0);
    if (!text.startsWith("0", at) || at + 1 == text.length()) {
      return 10;
    }
    return switch (text.charAt(at + 1)) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }

  /** Reads an optional sign, the radix's own prefix if it is there, and ASCII digits. */
  static Optional<WholeNumeral> scan(String text, int radix) {
    int start = Numeral.afterSign(text, 0) + (radix != 10 && radixOf(text) == radix ? 2 : 0);
    int end = Numeral.afterDigits(text, start, radix);
    if (end == start) {
      return Optional.empty();
    }
    String digits = text.substring(Numeral.afterZeros(text, start), end);
    return Optional.of(new WholeNumeral(Numeral.isMinusAt(text, 0), digits, radix, end));
  }

  /** As {@link #scan}, if the number is all of the text. */
  static Optional<WholeNumeral> scanAll(String text, int radix) {
    return scan(text, radix).filter(numeral -> numeral.end() == text.length());
  }

  OptionalLong toLong() {
    if (digits.length() > Long.SIZE) {
      return OptionalLong.empty();
    }
    BigInteger value = value();
    return value.bitLength() < Long.SIZE
        ? OptionalLong.of(value.longValue())
        : OptionalLong.empty();
  }

  double toDouble() {
    if (digits.length() > Double.MAX_EXPONENT + 1) {
      return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return value().doubleValue();
  }

  /** Takes quadratic time, so callers first rule out more digits than could fit even in binary. */
  private BigInteger value() {
    return new BigInteger((negative ? "-0" : "0") + digits, radix);
  }
}
